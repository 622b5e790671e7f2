//! Reads the text of a litmus test, as KhronosGroup/Vulkan-MemoryModel writes them.

use anyhow::{Context, Result, bail};
use syncval_races::{
    Access, Classes, Coherence, Effect, Invocation, Ordering, Scope, Semantics, Site,
};

#[derive(Default)]
pub struct Test {
    pub threads: Vec<Thread>,
    pub claims: Vec<Claim>,
    /// Pairs of variables that are one location.
    pub aliases: Vec<[String; 2]>,
}

pub struct Thread {
    pub position: Invocation,
    pub instructions: Vec<Instruction>,
}

pub struct Instruction {
    pub site: Site,
    /// A variable, or the number of a control barrier's instance.
    pub operand: String,
    pub reads: Option<u32>,
    pub writes: Option<u32>,
}

/// That some execution has a race or has none, or that none does.
pub struct Claim {
    pub line: String,
    pub satisfiable: bool,
    pub chains: bool,
    pub racy: bool,
}

/// Why a test is not about one dispatch.
pub struct Unsupported(pub &'static str);

const COMMANDS: Unsupported = Unsupported("it needs synchronization between commands");

impl Test {
    pub fn parse(text: &str) -> Result<Result<Self, Unsupported>> {
        let mut test = Self::default();
        let mut position = Invocation::new(0, 0);
        for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
            let line = line.split("//").next().unwrap_or_default().trim();
            let words: Vec<_> = line.split([' ', '\t', '=']).filter(|w| !w.is_empty()).collect();
            let is_started = test.threads.iter().any(|thread| !thread.instructions.is_empty());
            match words[..] {
                [] => {}
                ["NEWQF"] if is_started => {
                    return Ok(Err(Unsupported("it has several queue families")));
                }
                ["NEWQF"] => {}
                ["NEWWG"] => position.workgroup += 1,
                ["NEWSG"] => position.subgroup += 1,
                ["NEWTHREAD", ..] => test.threads.push(Thread { position, instructions: vec![] }),
                ["SSW" | "avdevice" | "visdevice", ..] => return Ok(Err(COMMANDS)),
                ["SLOC", a, b] => test.aliases.push([a.into(), b.into()]),
                ["SATISFIABLE" | "NOSOLUTION", ..] => test.claims.extend(Claim::parse(line)),
                [opcode, ref operands @ ..] => {
                    let at = || format!("line {number}");
                    let instruction = Instruction::parse(opcode, operands).with_context(at)?;
                    let thread =
                        test.threads.last_mut().context("no NEWTHREAD").with_context(at)?;
                    thread.instructions.push(instruction);
                }
            }
        }
        Ok(Ok(test))
    }
}

impl Claim {
    /// `None` for a claim about anything but races.
    fn parse(line: &str) -> Option<Self> {
        let formula: String =
            line.chars().filter(|c| !c.is_whitespace() && !"()".contains(*c)).collect();
        let satisfiable = formula.starts_with("SATISFIABLE");
        let formula = formula.trim_start_matches("SATISFIABLE").trim_start_matches("NOSOLUTION");
        let chains = !formula.starts_with("NOCHAINS");
        let terms = formula.trim_start_matches("NOCHAINS").split("&&");
        let racy = match terms.filter(|&term| term != "consistent[X]").collect::<Vec<_>>()[..] {
            ["#dr>0"] => true,
            ["#dr=0" | "racefree[X]"] => false,
            _ => return None,
        };
        Some(Self { line: line.into(), satisfiable, chains, racy })
    }
}

impl Instruction {
    fn parse(opcode: &str, operands: &[&str]) -> Result<Self> {
        let [mut loads, mut stores, mut atomic, mut control, mut coherent, mut shared] = [false; 6];
        let (mut class, mut semantics) = (Classes::BUFFER, Semantics::default());
        for qualifier in opcode.split('.') {
            match qualifier {
                "ld" => loads = true,
                "st" => stores = true,
                "rmw" => [loads, stores, atomic] = [true; 3],
                "atom" => atomic = true,
                "membar" => {}
                "cbar" => control = true,
                "av" | "vis" => coherent = true,
                "nonpriv" => shared = true,
                "sc0" => class = Classes::BUFFER,
                "sc1" => class = Classes::IMAGE,
                "semsc0" => semantics.classes |= Classes::BUFFER,
                "semsc1" => semantics.classes |= Classes::IMAGE,
                "acq" => semantics.ordering |= Ordering::ACQUIRE,
                "rel" => semantics.ordering |= Ordering::RELEASE,
                "semav" => semantics.ordering |= Ordering::MAKE_AVAILABLE,
                "semvis" => semantics.ordering |= Ordering::MAKE_VISIBLE,
                "scopesg" => semantics.scope = Scope::Subgroup,
                "scopewg" => semantics.scope = Scope::Workgroup,
                "scopeqf" | "scopedev" => semantics.scope = Scope::Device,
                _ => bail!("`{qualifier}` is no qualifier"),
            }
        }
        let coherence = match (coherent, shared) {
            (true, _) => Coherence::Coherent(semantics.scope),
            (false, true) => Coherence::NonPrivate,
            (false, false) => Coherence::Private,
        };
        let effect = match (loads, stores) {
            (true, true) => Some(Effect::Update),
            (true, false) => Some(Effect::Read),
            (false, true) => Some(Effect::Write),
            (false, false) => None,
        };
        let site = match effect {
            Some(effect) if atomic => Site::atomic(effect, class, semantics),
            Some(effect) => Site::access(Access::new(effect, class, coherence)),
            None if control => Site::control_barrier(semantics.scope, semantics),
            None => Site::memory_barrier(semantics),
        };
        if operands.is_empty() && (control || effect.is_some()) {
            bail!("`{opcode}` needs an operand");
        }
        let values = operands
            .iter()
            .skip(1)
            .map(|value| value.parse().with_context(|| format!("`{value}` is no value")));
        let mut values = values.collect::<Result<Vec<u32>>>()?.into_iter();
        let reads = if loads { values.next() } else { None };
        let operand = operands.first().copied().unwrap_or_default().into();
        Ok(Self { site, operand, reads, writes: values.next() })
    }
}
