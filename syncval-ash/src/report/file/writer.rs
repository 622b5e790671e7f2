//! Who wrote a part of a report file, and whether that part is left over from an earlier run.
//!
//! Many processes may share one file. Dropping a sibling's part would hide its errors, whereas
//! keeping a stale part only shows old ones, so every doubt is settled by keeping.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{LazyLock, Mutex};
use std::time::{SystemTime, UNIX_EPOCH};
use std::{env, fs, process};

use serde_json::{Value, json};
use syncval_core::hazard::StableHash;

use crate::report::ledger::Tally;

/// Variables that name the run outright.
const RUN_VARIABLES: [&str; 2] = ["SYNCVAL_RUN", "NEXTEST_RUN_ID"];
/// Variables that may change between a command and its rerun.
const INCIDENTAL_VARIABLES: [&str; 10] = [
    "_",
    "OLDPWD",
    "SYNCVAL_ADVICE",
    "SYNCVAL_BACKTRACE",
    "SYNCVAL_MODE",
    "SYNCVAL_REPEATS",
    "SYNCVAL_REPORT",
    "SYNCVAL_SUPPRESS",
    "SYNCVAL_WARNINGS_AS_ERRORS",
    "SYNCVAL_WATCH_MEMORY",
];
/// `/proc` counts time in hundredths of a second.
const TICK_MS: u64 = 10;

static THIS_PROCESS: LazyLock<Process> = LazyLock::new(Process::current);
/// It only saves work, so it is never waited for: a fork may have left it locked.
static CLEARED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

struct Process {
    /// Tells this process from others with the same pid, in other containers or at other times.
    id: String,
    /// The child of a fork has another, and goes on with its parent's run.
    pid: u32,
    run: Option<String>,
    /// False if `run` is only inferred, and may span several reruns in one script.
    run_is_named: bool,
    /// A hash of the arguments and the environment.
    command: String,
    started_ms: u64,
}

impl Process {
    fn is_fork(&self) -> bool {
        self.pid != process::id()
    }

    fn current() -> Self {
        let stat = Stat::of(process::id());
        let named =
            RUN_VARIABLES.iter().find_map(|name| env::var(name).ok().filter(|v| !v.is_empty()));
        let nanos = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_nanos();
        Self {
            id: format!("{}-{nanos:x}", process::id()),
            pid: process::id(),
            run_is_named: named.is_some(),
            run: named.or_else(|| job(stat.as_ref()?)),
            command: command_hash(),
            started_ms: now_ms().saturating_sub(stat.as_ref().and_then(Stat::age_ms).unwrap_or(0)),
        }
    }
}

/// One device of this process.
pub(super) struct Writer {
    pub id: String,
    /// Test harnesses name the thread after the test.
    thread: Option<String>,
    program: Option<String>,
    start_ticks: Option<u64>,
}

impl Writer {
    pub(super) fn new() -> Self {
        static DEVICES: AtomicU32 = AtomicU32::new(0);
        let this = &*THIS_PROCESS;
        let mut id = format!("{}-{}", this.id, DEVICES.fetch_add(1, Ordering::Relaxed));
        // Its siblings count on from the same number.
        if this.is_fork() {
            id += &format!("-{}", fresh_name());
        }
        let program = env::current_exe().ok();
        Self {
            id,
            thread: std::thread::current().name().map(Into::into),
            program: program.and_then(|path| Some(path.file_name()?.to_string_lossy().into())),
            start_ticks: Stat::of(process::id()).map(|stat| stat.start_ticks),
        }
    }

    /// Its entry in the file's `writers`.
    pub(super) fn describe(&self, totals: Tally, finished: bool) -> Value {
        let this = &*THIS_PROCESS;
        json!({
            "id": self.id,
            "program": self.program,
            "thread": self.thread,
            "pid": process::id(),
            "start_ticks": self.start_ticks,
            "run": this.run,
            "command": this.command,
            "updated_ms": now_ms(),
            "errors": totals.errors,
            "warnings": totals.warnings,
            "finished": finished,
        })
    }

    /// Stands for its run, in few bytes.
    pub(super) fn run_mark(&self) -> String {
        let mut hash = StableHash::default();
        THIS_PROCESS.run.iter().for_each(|run| hash.text(run));
        hash.to_string()
    }

    /// Whether it can supersede writers of its own run.
    pub(super) fn may_repeat(&self) -> bool {
        !THIS_PROCESS.run_is_named
    }

    /// Whether a writer of this process has written to `path`, and so dropped all that this would.
    pub(super) fn has_cleared(&self, path: &Path) -> bool {
        CLEARED.try_lock().is_ok_and(|cleared| cleared.contains(path))
    }

    pub(super) fn note_cleared(&self, path: &Path) {
        if let Ok(mut cleared) = CLEARED.try_lock() {
            cleared.insert(path.into());
        }
    }

    /// Whether its command may be that of one of the `writers`, which are not parsed to find out.
    pub(super) fn may_repeat_one_of(&self, writers: &str) -> bool {
        writers.contains(&THIS_PROCESS.command)
    }

    /// Whether `other` had ended before this process began, and is either of another run or the
    /// very command that this process repeats.
    pub(super) fn supersedes(&self, other: &Value) -> bool {
        let this = &*THIS_PROCESS;
        let is_ours = other["id"].as_str().is_some_and(|id| id.starts_with(&this.id));
        let wrote_since = other["updated_ms"].as_u64().is_some_and(|time| time > this.started_ms);
        let other_run = other["run"].as_str() != this.run.as_deref();
        let repeated = self.may_repeat() && other["command"] == this.command;
        let still_runs = || {
            (other["pid"].as_u64().and_then(|pid| Stat::of(pid.try_into().ok()?)))
                .is_some_and(|stat| !stat.has_exited && other["start_ticks"] == stat.start_ticks)
        };
        !is_ours && !wrote_since && (other_run || repeated) && !still_runs()
    }
}

/// A name that no other process comes up with.
pub(super) fn fresh_name() -> String {
    format!("{:016x}", RandomState::new().hash_one((process::id(), SystemTime::now())))
}

/// A shell gives each command that is typed a process group, which all its descendants share.
fn job(stat: &Stat) -> Option<String> {
    let leader = Stat::of(stat.group);
    match leader {
        // It makes a group for its one child, which says nothing about the run.
        Some(leader) if leader.name == "timeout" => job(&Stat::of(leader.parent)?),
        _ => Some(format!("group-{}-{}", stat.group, leader.map_or(0, |it| it.start_ticks))),
    }
}

fn command_hash() -> String {
    let mut variables: Vec<_> = env::vars_os()
        .filter(|(name, _)| !INCIDENTAL_VARIABLES.iter().any(|incidental| name == incidental))
        .collect();
    variables.sort();
    let mut hash = StableHash::default();
    let variables = variables.into_iter().flat_map(|(name, value)| [name, value]);
    env::args_os().chain(variables).for_each(|text| hash.text(&text.to_string_lossy()));
    hash.to_string()
}

fn now_ms() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_millis() as u64
}

/// What Linux says of a process. Elsewhere there is none.
struct Stat {
    name: String,
    has_exited: bool,
    parent: u32,
    group: u32,
    start_ticks: u64,
}

impl Stat {
    fn of(pid: u32) -> Option<Self> {
        let text = fs::read_to_string(format!("/proc/{pid}/stat")).ok()?;
        let (name, rest) = text.split_once('(')?.1.rsplit_once(')')?;
        let fields: Vec<_> = rest.split_whitespace().collect();
        Some(Self {
            name: name.into(),
            has_exited: *fields.first()? == "Z",
            parent: fields.get(1)?.parse().ok()?,
            group: fields.get(2)?.parse().ok()?,
            start_ticks: fields.get(19)?.parse().ok()?,
        })
    }

    /// Rounded down, so that a process that ended just before this one began is seen to have.
    fn age_ms(&self) -> Option<u64> {
        let uptime = fs::read_to_string("/proc/uptime").ok()?;
        let ticks: u64 = uptime.split_whitespace().next()?.replace('.', "").parse().ok()?;
        Some(ticks.saturating_sub(self.start_ticks + 1) * TICK_MS)
    }
}
