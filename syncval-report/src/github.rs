//! A report as the workflow commands that GitHub Actions shows beside the source.

use std::fmt;

use crate::finding::Finding;
use crate::plain::Plain;
use crate::report::Report;
use crate::repository::{Place, Places, Repository};

/// One line for each hazard, errors first, and for each thing that went unchecked.
#[derive(Clone, Copy, Debug)]
pub struct Annotations<'a>(pub &'a Report, pub &'a Repository);

impl fmt::Display for Annotations<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(report, repository) = self;
        for (hazard, _) in report.distinct() {
            annotate(f, hazard, repository.places(hazard))?;
        }
        for (severity, text) in report.notices() {
            writeln!(f, "::{severity} title=syncval::{}", data(&text))?;
        }
        Ok(())
    }
}

fn annotate(f: &mut fmt::Formatter<'_>, hazard: &Finding, places: Places) -> fmt::Result {
    write!(f, "::{} ", hazard.severity)?;
    if let Some(Place { path, line, column, .. }) = places.main {
        write!(f, "file={},", property(&path))?;
        line.map_or(Ok(()), |line| write!(f, "line={line},"))?;
        line.and(column).map_or(Ok(()), |column| write!(f, "col={column},"))?;
    }
    write!(f, "title={}::{}", property(&hazard.id), data(&hazard.headline))?;
    for (what, Place { path, line, .. }) in places.related {
        write!(f, "%0A{}: {}", data(&what), data(&path))?;
        line.map_or(Ok(()), |line| write!(f, ":{line}"))?;
    }
    hazard.explanation().try_for_each(|(label, text)| write!(f, "%0A{label}: {}", data(text)))?;
    writeln!(f)
}

/// [`Plain`] has left no line break to encode.
fn data(text: &str) -> String {
    Plain(text).to_string().replace('%', "%25")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
