//! Changing single items of a report file, at a cost that does not grow with the file.
//!
//! A small file is changed in a copy, which is then renamed into place, so that no reader and no
//! crash meets half of it. A large one is not copied each time, since it has a [`Spare`].

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::layout::{CLOSINGS, Extent, Form, HEADER_BYTES, Header, PerList, offsets, opening};
use super::spare::{Draft, Spare, write_at};
use crate::report::json::List;
use crate::report::ledger::Tally;

/// Up to this size a file is always copied.
const SMALL: u64 = if cfg!(test) { 1 << 13 } else { 1 << 19 };

/// The bytes of an item within its list, with spaces first that let it grow.
pub(super) type Place = Range<u64>;

/// A report whose layout is known. The caller holds the lock.
pub(super) struct Sheet {
    pub path: PathBuf,
    pub form: Form,
    pub header: Header,
    extents: PerList<Extent>,
    body: Body,
}

enum Body {
    File(File),
    /// The bytes of each list.
    Memory(Box<PerList<String>>),
}

impl Sheet {
    /// `None` unless there is a file that is laid out as its header says.
    pub(super) fn open(path: &Path, form: Form) -> Option<Self> {
        let mut file = File::open(path).ok()?;
        let header = read_header(&mut file, form)?;
        let length = file.metadata().ok()?.len();
        let extents = header.extents.clone().filter(|it| offsets(form, it).1 == length)?;
        Some(Self { path: path.into(), form, header, extents, body: Body::File(file) })
    }

    /// Whether a writer of `run` ended in the middle of changing the file.
    pub(super) fn was_interrupted(path: &Path, form: Form, run: &str) -> bool {
        let header = File::open(path).ok().and_then(|mut file| read_header(&mut file, form));
        header.is_some_and(|header| header.extents.is_none() && header.run == run)
    }

    /// A report that is not on disk yet. Each of `lists` is items with commas between them.
    pub(super) fn new(path: &Path, form: Form, header: Header, lists: PerList<String>) -> Self {
        let mut extents = PerList::default();
        for list in form.lists() {
            extents[list] = Extent { used: lists[list].len() as u64, room: 0 };
        }
        Self { path: path.into(), form, header, extents, body: Body::Memory(Box::new(lists)) }
    }

    /// A list with its brackets.
    pub(super) fn read(&mut self, list: List) -> io::Result<String> {
        let mut bytes = Vec::from(b"[");
        self.copy_list(list, &mut bytes)?;
        bytes.push(b']');
        String::from_utf8(bytes).map_err(io::Error::other)
    }

    /// Starts a change that adds at most `extra` bytes.
    pub(super) fn edit(
        mut self,
        writer: &str,
        totals: Tally,
        extra: &PerList<u64>,
    ) -> io::Result<Editor> {
        let needed = |list| self.extents[list].used + extra[list];
        let size: u64 = self.form.lists().map(needed).sum();
        let fits = self.form.lists().all(|list| needed(list) <= self.extents[list].room);
        let in_place = (size > SMALL && fits).then(|| self.open_in_place(writer)).flatten();
        let mut extents = self.extents.clone();
        let (file, stage) = match in_place {
            Some(opened) => opened,
            None => {
                Spare::discard(&self.path);
                for list in self.form.lists() {
                    // Room in proportion makes copies of a large file ever rarer.
                    let spare = if size > SMALL { needed(list) / 3 + size / 64 } else { 0 };
                    extents[list].room = needed(list) + spare;
                }
                let draft = Draft::beside(&self.path, writer, "tmp");
                (self.copy(&draft.path, &extents)?, Stage::Copy(draft, self.path.clone()))
            }
        };
        let (form, starts) = (self.form, offsets(self.form, &extents).0);
        let header = Header { totals, extents: None, ..self.header };
        let mut editor = Editor { file, stage, form, header, extents, starts };
        editor.write_header()?;
        Ok(editor)
    }

    /// `None` if it is not on disk, or cannot be written.
    fn open_in_place(&self, writer: &str) -> Option<(File, Stage)> {
        let Body::File(_) = self.body else { return None };
        let file = File::options().read(true).write(true).open(&self.path).ok()?;
        let is_twin = |path: &Path| {
            Self::open(path, self.form).is_some_and(|it| it.header.encode() == self.header.encode())
        };
        let stage = match Spare::stand_in(&self.path, writer, is_twin) {
            Ok((spare, original)) => Stage::BehindSpare(original, spare),
            Err(_) => {
                Spare::discard(&self.path);
                Stage::OnShow
            }
        };
        Some((file, stage))
    }

    fn copy(&mut self, path: &Path, extents: &PerList<Extent>) -> io::Result<File> {
        let file = File::options().read(true).write(true).create(true).truncate(true).open(path)?;
        let mut out = BufWriter::with_capacity(1 << 16, file);
        let (before, after) = self.form.frame();
        write!(out, "{before}{:HEADER_BYTES$}", "")?;
        for list in self.form.lists() {
            out.write_all(opening(list).as_bytes())?;
            self.copy_list(list, &mut out)?;
            io::copy(
                &mut io::repeat(b' ').take(extents[list].room - extents[list].used),
                &mut out,
            )?;
            out.write_all(CLOSINGS.0.as_bytes())?;
        }
        write!(out, "{}{after}", CLOSINGS.1)?;
        Ok(out.into_inner()?)
    }

    fn copy_list(&mut self, list: List, out: &mut impl Write) -> io::Result<()> {
        match &mut self.body {
            Body::Memory(lists) => out.write_all(lists[list].as_bytes()),
            Body::File(file) => {
                file.seek(SeekFrom::Start(offsets(self.form, &self.extents).0[list]))?;
                io::copy(&mut file.take(self.extents[list].used), out).map(drop)
            }
        }
    }
}

/// A change in progress.
pub(super) struct Editor {
    file: File,
    stage: Stage,
    form: Form,
    header: Header,
    extents: PerList<Extent>,
    starts: PerList<u64>,
}

/// Where the file is while it is changed.
enum Stage {
    /// It is to take the place of the report at that path.
    Copy(Draft, PathBuf),
    BehindSpare(Draft, Spare),
    /// The last resort. The file is whole between any two writes.
    OnShow,
}

impl Editor {
    /// Adds an item in a place of `size` bytes, which takes one more for its comma.
    pub(super) fn append(&mut self, list: List, text: &str, size: u64) -> io::Result<Place> {
        let used = self.extents[list].used;
        let comma = if used == 0 { "" } else { "," };
        self.write(list, used, &format!("{comma}{}", padded(text, size)))?;
        let start = used + comma.len() as u64;
        self.extents[list].used = start + size;
        Ok(start..start + size)
    }

    pub(super) fn replace(&mut self, list: List, place: &Place, text: &str) -> io::Result<()> {
        self.write(list, place.start, &padded(text, place.end - place.start))
    }

    /// Blanks an item, and the comma before it or else the one after it.
    pub(super) fn remove(&mut self, list: List, Place { start, end }: Place) -> io::Result<()> {
        let (base, used) = (self.starts[list], self.extents[list].used);
        let blank = if start > 0 && read_at(&mut self.file, base + start - 1, 1)? == b"," {
            start - 1..end
        } else {
            self.file.seek(SeekFrom::Start(base + end))?;
            let mut rest = BufReader::new((&self.file).take(used.saturating_sub(end)));
            0..end + rest.skip_until(b',')? as u64
        };
        if blank.end == used {
            self.extents[list].used = blank.start;
        }
        self.replace(list, &blank, "")
    }

    pub(super) fn publish(mut self) -> io::Result<()> {
        self.header.extents = Some(self.extents.clone());
        self.write_header()?;
        drop(self.file);
        match self.stage {
            Stage::Copy(draft, report) => fs::rename(&draft.path, report),
            Stage::BehindSpare(changed, spare) => spare.give_way(&changed),
            Stage::OnShow => Ok(()),
        }
    }

    fn write_header(&mut self) -> io::Result<()> {
        self.write_at(self.form.frame().0.len() as u64, &self.header.encode())
    }

    fn write(&mut self, list: List, at: u64, text: &str) -> io::Result<()> {
        self.write_at(self.starts[list] + at, text)
    }

    fn write_at(&mut self, at: u64, text: &str) -> io::Result<()> {
        if let Stage::BehindSpare(_, spare) = &mut self.stage {
            spare.miss(at, text);
        }
        write_at(&mut self.file, at, text)
    }
}

fn padded(text: &str, size: u64) -> String {
    " ".repeat(size as usize - text.len()) + text
}

fn read_header(file: &mut File, form: Form) -> Option<Header> {
    Header::decode(&read_at(file, form.frame().0.len() as u64, HEADER_BYTES as u64).ok()?)
}

fn read_at(file: &mut File, at: u64, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = vec![0; count as usize];
    file.seek(SeekFrom::Start(at))?;
    file.read_exact(&mut bytes).map(|()| bytes)
}
