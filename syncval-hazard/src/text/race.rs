//! A race between two invocations of one shader, in words.

use std::fmt::{self, Display, Formatter};

use annotate_snippets::{AnnotationKind, Group, Level};

use super::diagnostic::{excerpt, fact, issued, note, render};
use super::nouns::Printable;
use super::source;
use crate::{Access, Hazard, Invocation, Lack, Role, Storage};

/// `invocation (3, 0, 0) of workgroup (1, 0, 0), in subgroup 0`.
impl Display for Invocation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { local: [x, y, z], workgroup: [i, j, k], subgroup, .. } = self;
        write!(f, "invocation ({x}, {y}, {z}) of workgroup ({i}, {j}, {k}), in subgroup {subgroup}")
    }
}

impl Access {
    /// `writes`, or `atomically reads`.
    fn act(&self) -> &'static str {
        match (self.invocation().is_some_and(|it| it.atomic), self.writes) {
            (true, true) => "atomically writes",
            (true, false) => "atomically reads",
            (false, true) => "writes",
            (false, false) => "reads",
        }
    }

    /// The element by its name, or else what it lies in.
    fn target(&self) -> String {
        match (self.invocation().and_then(|it| it.element.as_deref()), self.role) {
            (Some(element), _) => format!("`{}`", Printable(element)),
            (None, Role::Workgroup) => self.role.to_string(),
            (None, _) => self.resource.to_string(),
        }
    }

    /// The shader's line, with what the invocation does there.
    fn in_shader<'a>(&self, group: Group<'a>, kind: AnnotationKind) -> Group<'a> {
        let Some((shader, invocation)) = self.shader.as_deref().zip(self.invocation()) else {
            return group;
        };
        let label = format!("{} {}", self.act(), self.target());
        let group = match &shader.location {
            Some(place) => excerpt(group, place, source::frame_at(place), label, kind),
            None => group.element(fact(
                "what",
                format!("{label}, in instruction {}", invocation.instruction),
            )),
        };
        group.element(fact("by", invocation.to_string()))
    }
}

impl Hazard {
    pub(super) fn race_headline(&self) -> String {
        let (later, earlier) = (&self.current, self.prior.as_ref().unwrap_or(&self.current));
        let workgroup = |access: &Access| access.invocation().map(|it| it.workgroup);
        let other = if workgroup(later) == workgroup(earlier) { "its" } else { "another" };
        let stage = later.shader.as_ref().map_or(String::new(), |it| it.stage_name() + " ");
        let (act, target, rival) = (later.act(), later.target(), earlier.act());
        format!(
            "a {stage}shader {act} {target} while an invocation in {other} workgroup {rival} it"
        )
    }

    pub(super) fn write_race(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let level = if self.error { Level::ERROR } else { Level::WARNING };
        let title = Group::with_title(level.primary_title(self.headline()).id(&self.id));
        let Access { shader, role, command, .. } = &self.current;
        let place = match role {
            Role::Workgroup => format!("{role}, {} of the variable", self.range),
            _ => format!("{}, as {role}", self.whereabouts()),
        };
        let has_no_line = shader.as_ref().is_some_and(|shader| shader.location.is_none());
        let hint = "compile the shader with debug information, as with -g, to get its lines";
        let first = (self.current.in_shader(title, AnnotationKind::Primary))
            .elements(shader.iter().map(|shader| fact("shader", shader.to_string())))
            .element(fact("resource", place))
            .elements(self.doubt.map(|doubt| fact("doubt", doubt.to_string())))
            .elements(has_no_line.then(|| fact("note", hint.into())));
        let mut groups = vec![self.identify(first)];
        groups.extend(self.prior.iter().map(|prior| {
            prior.in_shader(note(format!("the other {}", prior.noun())), AnnotationKind::Context)
        }));
        let call = note(format!("both are part of one {}", command.name));
        groups.push(issued(call, command, "runs the shader".into(), AnnotationKind::Context));
        groups.extend(self.reasons().into_iter().map(note));
        render(f, &groups, &self.fix.instruction(), &self.fix_code())
    }
}

impl Storage {
    /// Its names in GLSL: the storage semantics, and the memory barrier.
    fn in_glsl(self) -> (&'static str, &'static str) {
        match self {
            Self::Workgroup => ("gl_StorageSemanticsShared", "memoryBarrierShared()"),
            Self::Buffer => ("gl_StorageSemanticsBuffer", "memoryBarrierBuffer()"),
            Self::Image => ("gl_StorageSemanticsImage", "memoryBarrierImage()"),
        }
    }

    /// A barrier that orders it within a workgroup, in each language.
    fn barrier(self) -> String {
        let (wgsl, hlsl) = match self {
            Self::Workgroup => ("workgroupBarrier", "Group"),
            Self::Buffer => ("storageBarrier", "Device"),
            Self::Image => ("textureBarrier", "Device"),
        };
        let glsl = match self {
            Self::Workgroup => "barrier();".into(),
            Self::Buffer | Self::Image => format!(
                "controlBarrier(gl_ScopeWorkgroup, gl_ScopeWorkgroup, {}, gl_SemanticsAcquireRelease);",
                self.in_glsl().0
            ),
        };
        format!("{glsl}\n// WGSL: {wgsl}(); HLSL: {hlsl}MemoryBarrierWithGroupSync();")
    }
}

impl Lack {
    pub(super) fn reason(self) -> &'static str {
        match self {
            Self::NoShaderBarrier => {
                "no barrier stands between the two, so either invocation may run ahead of the other"
            }
            Self::NoControlBarrier => {
                "only a memory barrier stands between the two, and that makes no invocation wait"
            }
            Self::SubgroupBarrier => {
                "only a subgroup's barrier stands between the two, and they are in different subgroups"
            }
            Self::NoHandOver => {
                "workgroups run in any order, no barrier reaches from one to another, and no atomic \
                 passes between these two"
            }
            Self::SharedOutput => "both invocations run this store for the same place",
            Self::LostUpdate => {
                "both invocations read the place and then write it, so one update may be lost"
            }
            Self::NotAtomic => {
                "one access is atomic and the other is not, and nothing orders the two"
            }
            Self::AtomicScope => {
                "the two are atomic only within a scope that does not hold both invocations, or \
                 they differ in size"
            }
            Self::StorageClass => {
                "the barriers and atomics between the two do not name this storage class"
            }
            Self::MemoryScope => {
                "the barriers and atomics between the two have a scope that does not hold both \
                 invocations"
            }
            Self::NoRelease => {
                "an atomic passes from one invocation to the other, but the first access is not \
                 released before it"
            }
            Self::NoAcquire => {
                "an atomic passes from one invocation to the other, but nothing is acquired after it"
            }
            Self::Relaxed => {
                "an atomic passes from one invocation to the other, but it is relaxed, and orders \
                 no other access"
            }
            Self::Private => {
                "the two are ordered, but under the Vulkan memory model that counts only for \
                 accesses that are not private"
            }
            Self::NotCoherent => {
                "the two are ordered, but the variable is not coherent, so the write may stay in a cache"
            }
            Self::NotAvailable => {
                "the two are ordered, but the write is not made available in a scope that holds \
                 both invocations"
            }
            Self::NotVisible => {
                "the two are ordered, but the write is not made visible to the read"
            }
            Self::NoSubgroupBarrier => {
                "no barrier stands between the two, and a subgroup need not run in lockstep"
            }
        }
    }

    /// What to do, in one line.
    pub(super) fn instruction(self) -> &'static str {
        match self {
            Self::NoShaderBarrier => {
                "in the shader, put a barrier between the two; in a loop, end each round with one"
            }
            Self::NoControlBarrier => {
                "in the shader, put a control barrier beside the memory barrier"
            }
            Self::SubgroupBarrier => "in the shader, make that a barrier of the whole workgroup",
            Self::NoHandOver => {
                "keep each workgroup to its own part, or split the dispatch in two with a pipeline \
                 barrier between"
            }
            Self::SharedOutput => {
                "give each invocation a place of its own, let only one of them store, or use an atomic"
            }
            Self::LostUpdate => "in the shader, make the update one atomic operation",
            Self::NotAtomic => {
                "in the shader, make both accesses atomic, or order them by a barrier"
            }
            Self::AtomicScope => "in the shader, give both atomics one size, and a wider scope",
            Self::StorageClass => {
                "in the shader, name this storage class in their memory semantics"
            }
            Self::MemoryScope => "in the shader, give the release and the acquire a wider scope",
            Self::NoRelease => "in the shader, release between the first access and the atomic",
            Self::NoAcquire => "in the shader, acquire between the atomic and the second access",
            Self::Relaxed => {
                "in the shader, release before the atomic write, and acquire after the atomic read"
            }
            Self::Private | Self::NotCoherent => "in the shader, declare the variable coherent",
            Self::NotAvailable => {
                "in the shader, declare the variable coherent, or make writes available at the release"
            }
            Self::NotVisible => {
                "in the shader, declare the variable coherent, or make writes visible at the acquire"
            }
            Self::NoSubgroupBarrier => {
                "in the shader, put a barrier between the two; a subgroup's will do only if they share one on any device"
            }
        }
    }

    /// GLSL to paste, if a few words do it.
    pub(super) fn code(self, storage: Storage) -> String {
        let (class, fence) = storage.in_glsl();
        // A fence serves an atomic only if it names the atomic's class too, which is mostly a buffer.
        let (scope, classes) = match storage {
            Storage::Workgroup => ("gl_ScopeWorkgroup", class.into()),
            Storage::Buffer => ("gl_ScopeDevice", class.into()),
            Storage::Image => ("gl_ScopeDevice", format!("{class} | gl_StorageSemanticsBuffer")),
        };
        let barrier = |order| format!("memoryBarrier({scope}, {classes}, gl_Semantics{order});");
        let [release, acquire] =
            [("Release", "Before the atomic write"), ("Acquire", "After the atomic read")]
                .map(|(order, place)| format!("// {place}, this or {fence}:\n{}", barrier(order)));
        match self {
            Self::NoShaderBarrier | Self::NoControlBarrier | Self::SubgroupBarrier => {
                storage.barrier()
            }
            Self::StorageClass => {
                format!("// {class}, or beside each barrier or atomic:\n{fence};")
            }
            Self::MemoryScope | Self::Relaxed => format!("{release}\n{acquire}"),
            Self::NoRelease => release,
            Self::NoAcquire => acquire,
            Self::AtomicScope => format!("atomicAdd(place, value, {scope}, 0, 0);"),
            Self::LostUpdate if storage == Storage::Image => {
                "imageAtomicAdd(image, texel, value);".into()
            }
            Self::LostUpdate => "atomicAdd(place, value);".into(),
            Self::Private | Self::NotCoherent => "// GLSL: coherent; HLSL: globallycoherent".into(),
            Self::NotAvailable => barrier("Release | gl_SemanticsMakeAvailable"),
            Self::NotVisible => barrier("Acquire | gl_SemanticsMakeVisible"),
            Self::NoSubgroupBarrier => "barrier(); // or subgroupBarrier();".into(),
            Self::NoHandOver | Self::SharedOutput | Self::NotAtomic => String::new(),
        }
    }
}
