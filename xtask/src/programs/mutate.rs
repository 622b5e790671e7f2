//! Weakens one barrier or wait at a time, and asks both checkers about each mutant.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::thread;

use anyhow::{Context, Result, bail, ensure};
use syncval_report::Severity;

use super::catalogue::Program;
use super::khronos;
use super::mend::{Baseline, Outcome};
use super::options::Options;
use super::rig::{Output, Rig, Run};
use crate::layer::Layer;
use crate::packages::{self, KHRONOS_LAYER};
use crate::workspace::read;

const MUTATOR: Layer =
    Layer { package: "syncval-test-layer", manifest: "tests/layer/VkLayer_syncval_mutate.json" };
const MUTATOR_NAME: &str = "VK_LAYER_SYNCVAL_test_mutate";
/// What the mutator prints when it first changes a call.
const APPLIED: &str = "syncval-mutate: applied";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Both,
    BothButWeOnlyWarn,
    OnlyOurError,
    OnlyOurWarning,
    OnlyKhronos,
    KhronosFalseAlarm,
    Neither,
    /// The run did not come to the site, as the program's calls hang on timing.
    NotReached,
}

impl Verdict {
    const COLUMNS: [(Self, &str); 8] = [
        (Self::Both, "both"),
        (Self::BothButWeOnlyWarn, "both, ours a warning"),
        (Self::OnlyOurError, "only us: error"),
        (Self::OnlyOurWarning, "only us: warning"),
        (Self::OnlyKhronos, "only Khronos"),
        (Self::KhronosFalseAlarm, "only Khronos, wrongly"),
        (Self::Neither, "neither"),
        (Self::NotReached, "not reached"),
    ];
}

type Tally = BTreeMap<Verdict, usize>;

pub fn mutate(args: &[&str]) -> Result<()> {
    let options = Options::parse(args)?;
    packages::require(&[KHRONOS_LAYER])?;
    let rig = Rig::new(&options)?;
    let mutator = rig.folder.join("mutator");
    MUTATOR.build_into(&mutator)?;

    let mut tallies = Vec::new();
    for program in options.programs {
        println!("\n== {} ==", program.name);
        let subject = Subject { rig: &rig, mutator: &mutator, program };
        if options.in_shaders {
            subject.try_shader_mutants(options.most)?;
        } else if options.mend {
            subject.mend_mutants(options.most)?;
        } else {
            tallies.push((program.name, subject.try_mutants(options.most)?));
        }
    }
    if tallies.is_empty() {
        return Ok(());
    }
    print_table(&tallies);

    let any = |verdict| tallies.iter().any(|(_, tally)| tally.contains_key(&verdict));
    ensure!(!any(Verdict::OnlyKhronos), "the Khronos layer flagged mutants that we did not");
    // A checker that is off, or above the mutator, would flag nothing.
    ensure!(any(Verdict::Both), "no mutant drew errors from both, so this run proves nothing");
    Ok(())
}

fn print_table(tallies: &[(&str, Tally)]) {
    let headings = Verdict::COLUMNS.map(|(_, heading)| heading);
    println!("\n| program | mutants | {} |", headings.join(" | "));
    println!("|---|{}", "--:|".repeat(headings.len() + 1));
    for (name, tally) in tallies {
        let counts = Verdict::COLUMNS.map(|(it, _)| tally.get(&it).unwrap_or(&0).to_string());
        println!("| {name} | {} | {} |", tally.values().sum::<usize>(), counts.join(" | "));
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Among {
    Calls,
    Shaders,
}

#[derive(Clone)]
struct Mutant {
    /// The value for `SYNCVAL_MUTATE`.
    choice: String,
    description: String,
}

/// The distinct hazards that the two checkers found in one variant of a program.
struct Findings {
    errors: BTreeSet<String>,
    warnings: BTreeSet<String>,
    khronos: BTreeSet<String>,
    /// True if the mutator changed a call in both runs.
    mutated: bool,
}

impl Findings {
    fn verdict(&self, original: &Self, false_alarms: &[&str]) -> Verdict {
        let theirs: Vec<_> = self.khronos.difference(&original.khronos).collect();
        let excused = theirs.iter().all(|hazard| false_alarms.contains(&hazard.as_str()));
        let error = !self.errors.is_subset(&original.errors);
        let warning = !self.warnings.is_subset(&original.warnings);
        match (!theirs.is_empty(), error, warning) {
            _ if !self.mutated => Verdict::NotReached,
            (true, true, _) => Verdict::Both,
            (true, false, true) => Verdict::BothButWeOnlyWarn,
            (true, false, false) if excused => Verdict::KhronosFalseAlarm,
            (true, false, false) => Verdict::OnlyKhronos,
            (false, true, _) => Verdict::OnlyOurError,
            (false, false, true) => Verdict::OnlyOurWarning,
            (false, false, false) => Verdict::Neither,
        }
    }
}

struct Subject<'a> {
    rig: &'a Rig,
    mutator: &'a Path,
    program: &'a Program,
}

impl Subject<'_> {
    fn try_mutants(&self, most: Option<usize>) -> Result<Tally> {
        let mutants = self.list_mutants(Among::Calls, most)?;
        let original = self.findings(None)?;
        let mut tally = Tally::new();
        for Mutant { choice, description } in &mutants {
            let found = self.findings(Some(choice)).with_context(|| format!("mutant {choice}"))?;
            let verdict = found.verdict(&original, self.program.false_alarms);
            println!("{verdict:?}: {choice} of {description}");
            if verdict == Verdict::OnlyKhronos {
                found.khronos.difference(&original.khronos).for_each(|it| println!("  {it}"));
            }
            *tally.entry(verdict).or_default() += 1;
        }
        Ok(tally)
    }

    fn mend_mutants(&self, most: Option<usize>) -> Result<()> {
        let baseline = Baseline::of(|label| self.run(label, None), self.program.false_alarms)?;
        let (mut mended, mut failed) = (0, 0);
        for Mutant { choice, description } in &self.list_mutants(Among::Calls, most)? {
            let outcome = baseline.mend(|label| self.run(label, Some(choice)))?;
            let verdict = match outcome {
                Outcome::Harmless => "no error".into(),
                Outcome::Mended => {
                    mended += 1;
                    "mended".into()
                }
                Outcome::NeedsNewCall(kind) => format!("not tried, as it takes {kind}"),
                Outcome::Failed(why) => {
                    failed += 1;
                    format!("FAILED, since {why}")
                }
            };
            println!("{verdict}: {choice} of {description}");
        }
        ensure!(failed == 0, "the fixes did not mend {failed} mutants");
        ensure!(mended > 0, "no mutant was mended, so this run proves nothing");
        Ok(())
    }

    /// Only we look inside shaders, so there is nobody to compare with.
    fn try_shader_mutants(&self, most: Option<usize>) -> Result<()> {
        let findings = |choice| -> Result<BTreeSet<_>> {
            let (_, report) = self.run("mutant-syncval", choice).under_syncval()?;
            Ok(report
                .hazards
                .into_iter()
                .map(|it| (it.severity == Severity::Error, it.key))
                .collect())
        };
        let mutants = self.list_mutants(Among::Shaders, most)?;
        let (original, mut tally) = (findings(None)?, BTreeMap::<_, usize>::new());
        for Mutant { choice, description } in &mutants {
            let verdict = match findings(Some(choice))?.difference(&original).max() {
                Some((true, _)) => "error",
                Some((false, _)) => "warning",
                None => "nothing",
            };
            println!("{verdict}: {choice} of {description}");
            *tally.entry(verdict).or_default() += 1;
        }
        println!("{} mutants drew {tally:?}", mutants.len());
        ensure!(tally.contains_key("error"), "no mutant drew an error, so this run proves nothing");
        Ok(())
    }

    /// At most `most`, evenly spaced.
    fn list_mutants(&self, among: Among, most: Option<usize>) -> Result<Vec<Mutant>> {
        let mut run = self.run("sites", None);
        let list = run.fresh_file("tsv")?;
        run.command.env("SYNCVAL_MUTATE_LIST", &list);
        run.finish()?;
        let mut mutants = Vec::new();
        for line in read(&list).context("the mutator saw no device")?.lines() {
            let [_, key, ways, description] = line.split('\t').collect::<Vec<_>>()[..] else {
                bail!("the mutator listed a site as {line:?}");
            };
            if description.starts_with("OpControlBarrier") != (among == Among::Shaders) {
                continue;
            }
            let mutant =
                |way| Mutant { choice: format!("{key}:{way}"), description: description.into() };
            mutants.extend(ways.split_terminator(',').map(mutant));
        }
        let count = most.map_or(mutants.len(), |most| most.min(mutants.len()));
        Ok((0..count).map(|n| mutants[n * mutants.len() / count].clone()).collect())
    }

    fn findings(&self, choice: Option<&str>) -> Result<Findings> {
        let (ours, theirs) = thread::scope(|scope| {
            let theirs = scope.spawn(|| khronos::hazards(self.run("mutant-khronos", choice)));
            (self.run("mutant-syncval", choice).under_syncval(), theirs.join())
        });
        let (our_output, report) = ours?;
        let (their_output, khronos) = theirs.expect("reading the Khronos log panicked")?;
        let keys = |severity| {
            let hazards = report.hazards.iter().filter(|it| it.severity == severity);
            hazards.map(|hazard| hazard.key.clone()).collect()
        };
        let applied = |output: Output| output.stderr.contains(APPLIED);
        let mutated = applied(our_output) && applied(their_output);
        let (errors, warnings) = (keys(Severity::Error), keys(Severity::Warning));
        Ok(Findings { errors, warnings, khronos, mutated })
    }

    fn run(&self, label: &str, choice: Option<&str>) -> Run<'_> {
        let mut run = self.rig.run(self.program, label);
        run.add_layer(MUTATOR_NAME, Some(self.mutator));
        run.may_fail = choice.is_some();
        run.command.envs(choice.map(|choice| ("SYNCVAL_MUTATE", choice)));
        run
    }
}

#[cfg(test)]
mod tests {
    use super::{Findings, Verdict};

    fn found(errors: &[&str], khronos: &[&str]) -> Findings {
        let set = |items: &[&str]| items.iter().map(|item| item.to_string()).collect();
        Findings { errors: set(errors), warnings: set(&[]), khronos: set(khronos), mutated: true }
    }

    #[test]
    fn only_hazards_that_the_original_lacks_count() {
        let original = found(&["old"], &["old"]);
        let verdict = |ours, theirs| found(ours, theirs).verdict(&original, &["wrong"]);
        assert_eq!(verdict(&["old"], &["old"]), Verdict::Neither);
        assert_eq!(verdict(&["new"], &["old", "new"]), Verdict::Both);
        assert_eq!(verdict(&["old"], &["old", "wrong"]), Verdict::KhronosFalseAlarm);
        assert_eq!(verdict(&["old"], &["new", "wrong"]), Verdict::OnlyKhronos);
    }
}
