//! The sentences of a report: what happened, why the synchronization fell short, and any doubt.

use ash::vk;

use super::flags::{Half, Style};
use super::nouns::part_of;
use crate::{
    Access, AttachmentOp, Dependency, DependencyForm, Doubt, Fix, Hazard, HazardKind, Role,
    Shortfall,
};

impl Hazard {
    /// What happened, in one line.
    #[doc(hidden)]
    pub fn headline(&self) -> String {
        use HazardKind as Kind;
        let resource = &self.resource;
        let call = self.current.command.name;
        let later = self.current.subject();
        let earlier = self.prior.as_ref().map_or("earlier work".into(), Access::subject);
        let does = self.current.verb();
        let race =
            |doing| format!("{later} {does} {resource}, which {earlier} may still be {doing}");
        let event = |what| format!("{call} on {resource} is not ordered after an earlier {what}");
        let follows_present =
            self.accesses().skip(1).any(|it| matches!(it.role, Role::Presented(_)));
        match self.kind {
            Kind::PresentAfterWrite if follows_present => {
                format!("{later} {does} {resource}, which the presentation engine still holds")
            }
            Kind::WriteAfterRead | Kind::WriteRacingRead | Kind::PresentAfterRead => {
                race("reading")
            }
            Kind::ReadAfterWrite
            | Kind::WriteAfterWrite
            | Kind::ReadRacingWrite
            | Kind::WriteRacingWrite
            | Kind::PresentAfterWrite => race("writing"),
            Kind::ReadAfterPresent | Kind::WriteAfterPresent => {
                format!("{later} {does} {resource}, which the presentation engine still holds")
            }
            Kind::EventSetRace => event("set"),
            Kind::EventResetRace => event("reset"),
            Kind::EventWait if call.contains("Wait") => {
                format!("{call} leaves out the stage in which {resource} was set")
            }
            Kind::EventWait => event("wait"),
            Kind::SemaphoreInUse => match self.prior.as_ref().map(|prior| prior.role) {
                Some(Role::Waited) => {
                    format!("{call} signals {resource}, on which {earlier} may still be waiting")
                }
                Some(Role::Signaled) => {
                    format!(
                        "{call} signals {resource}, but nothing has waited on its signal by {earlier}"
                    )
                }
                _ => format!("{call} signals {resource}, on which a present may still be waiting"),
            },
            Kind::WaitNeverSignaled => format!("{call} waits on {resource}, but no signal came"),
            Kind::DestroyedInUse => {
                let does = if call.contains("Import") { "imports into" } else { "destroys" };
                format!("{call} {does} {resource}, which {earlier} may still be using")
            }
            Kind::DescriptorInUse => {
                format!("{call} updates {resource}, which {earlier} may still be using")
            }
            Kind::CommandBufferInUse => {
                let does = if self.current.role == Role::Submitted { "submits" } else { "resets" };
                format!("{call} {does} {resource}, which may still be pending from {earlier}")
            }
            Kind::FenceInUse => {
                let does = if self.current.role == Role::Submitted { "reuses" } else { "resets" };
                format!("{call} {does} {resource}, which {earlier} may not have signalled yet")
            }
            Kind::OwnershipMissingRelease => {
                format!("{call} acquires {resource}, which its queue family has not released")
            }
            Kind::OwnershipMissingAcquire => {
                format!("{later} {does} {resource}, which was released but not acquired")
            }
            Kind::OwnershipMismatch => {
                format!("the acquire of {resource} by {call} does not match its release")
            }
            Kind::OwnershipNotTransferred => {
                format!("{later} {does} {resource}, which another queue family owns")
            }
            Kind::StrayAddress if resource.object_type == vk::ObjectType::UNKNOWN => {
                format!("{call} {does} a device address at which no live buffer lies")
            }
            Kind::StrayAddress if resource.handle == 0 => {
                format!("{call} {does} an address in {resource}, which no longer exists")
            }
            Kind::StrayAddress => format!("{call} {does} past the end of {resource}, by address"),
            Kind::ShaderRace
            | Kind::ShaderLockstep
            | Kind::ShaderSameValue
            | Kind::ShaderNotCoherent => self.race_headline(),
            Kind::PreservedAttachmentUsed => {
                format!("{later} {does} {resource}, which its subpass must preserve")
            }
        }
    }

    /// One sentence for each shortfall.
    #[doc(hidden)]
    pub fn reasons(&self) -> Vec<String> {
        self.cause.shortfalls.iter().map(|&shortfall| self.reason(shortfall)).collect()
    }

    fn reason(&self, shortfall: Shortfall) -> String {
        let nearest = self.cause.nearest.as_ref();
        let style = nearest.map_or(Style::Sync2, Dependency::style);
        let later = &self.current;
        let earlier = self.prior.as_ref().unwrap_or(later);
        let (first, second) = (earlier.noun(), later.noun());
        let covered = match nearest.map(|dependency| &dependency.form) {
            Some(
                DependencyForm::BufferBarrier(_, object, range)
                | DependencyForm::ImageBarrier(_, object, range),
            ) => Some((object, range)),
            _ => None,
        };
        // A transition has no stage or access of its own to name.
        let stage = |access: &Access, half| match access.stage.is_empty() {
            true => format!("the {}", access.noun()),
            false => style.stages(access.stage, half).names(),
        };
        let access_type = |access: &Access| match access.access.is_empty() {
            true => format!("the {}", access.noun()),
            false => style.accesses(access.access).names(),
        };
        match shortfall {
            Shortfall::NoBarrier => {
                "no barrier orders the two, and without one the GPU may overlap commands".into()
            }
            Shortfall::NoSemaphore if matches!(later.role, Role::Presented(_)) => {
                "a present waits for nothing but its semaphores, even on the same queue".into()
            }
            Shortfall::NoSemaphore => {
                "no semaphore orders the two, and a barrier reaches no further than its queue".into()
            }
            Shortfall::NoSubpassDependency => {
                "no subpass dependency orders the two, and without one they may overlap".into()
            }
            Shortfall::NoHostWait if earlier.is_whole_call() => {
                format!("the host has not waited for the earlier {}", earlier.command.name)
            }
            Shortfall::NoHostWait => {
                format!("the host has not waited for the submit that holds the earlier {first}")
            }
            Shortfall::NoHostBarrier => {
                "no barrier makes the write visible to the host; a wait alone does not".into()
            }
            Shortfall::NotAcquired if !matches!(self.fix, Fix::WaitForAcquire { acquire: None, .. }) => {
                "nothing waits for the acquire, which returns before the image is ready".into()
            }
            Shortfall::NotAcquired => {
                "the image is the app's only after an acquire and a wait on its semaphore or fence"
                    .into()
            }
            Shortfall::WrongResource => match covered {
                Some((object, _)) => {
                    format!("wrong resource: it covers {object}, not {}", self.resource)
                }
                None => "wrong resource: it covers another one".into(),
            },
            Shortfall::WrongRange => match covered {
                Some((_, range)) => {
                    format!("wrong range: it covers {range}, but the two meet in {}", self.range)
                }
                None => "wrong range: it covers another part of the resource".into(),
            },
            Shortfall::SourceStage if earlier.stage.is_empty() => {
                let stages = match &self.fix {
                    Fix::Widen { add, .. } => add.src_stages,
                    _ => vk::PipelineStageFlags2::NONE,
                };
                let stage = match stages.is_empty() {
                    true => "the stage".into(),
                    false => format!("{}, the stage", style.stages(stages, Half::Source).names()),
                };
                match earlier.role {
                    Role::Acquired => format!("its source stage mask leaves out {stage} that waits on the acquire's semaphore"),
                    _ => format!("its source stage mask leaves out {stage} that waits for the earlier {first}"),
                }
            }
            Shortfall::SourceStage => format!(
                "its source stage mask leaves out {}, so it does not cover the earlier {first}",
                stage(earlier, Half::Source)
            ),
            Shortfall::SourceAccess => format!(
                "its source access mask leaves out {}, so the write is not made available",
                access_type(earlier)
            ),
            Shortfall::DestinationStage => format!(
                "its destination stage mask leaves out {}, so it does not cover the later {second}",
                stage(later, Half::Destination)
            ),
            Shortfall::DestinationAccess => format!(
                "its destination access mask leaves out {}, so the later {second} may not see the write",
                access_type(later)
            ),
            Shortfall::InvalidPair => {
                "invalid stage/access pair: an access counts only in the stages that are named beside it, \
                 and none of those performs it"
                    .into()
            }
            Shortfall::BrokenChain => format!(
                "broken chain: another dependency waits for the earlier {first}, but its destination \
                 shares no stage with this one's source"
            ),
            Shortfall::ImplicitDependency => {
                "the render pass has only an implicit dependency here, which orders nothing outside it"
                    .into()
            }
            Shortfall::EventSetTooEarly => {
                format!("the event was set before the earlier {first}, so the wait does not cover it")
            }
            Shortfall::InsideRenderPass => {
                "it is inside a render pass, and reaches no further than its subpass".into()
            }
            Shortfall::InShader(lack) => lack.reason().into(),
            Shortfall::Forgotten => {
                "nothing between the two orders them; those barriers are too many or too old to show"
                    .into()
            }
        }
    }

    /// The resource and range, and the other resource if the two only share memory.
    pub(super) fn whereabouts(&self) -> String {
        let part = part_of(&self.resource, &self.range);
        let Some(other) = self.prior.as_ref().map(|prior| &prior.resource) else { return part };
        let identity = |object: &crate::Object| (object.object_type, object.handle);
        match identity(other) == identity(&self.resource) {
            true => part,
            false => format!("{part}; it shares memory with {other}"),
        }
    }
}

impl Access {
    /// Whether a submit, acquire or present makes it, and not a command inside one.
    fn is_whole_call(&self) -> bool {
        matches!(self.role, Role::Submitted | Role::Waited | Role::Signaled)
            || self.role == Role::Operand && self.command.name.starts_with("vkQueue")
    }

    fn verb(&self) -> &'static str {
        match (self.role, self.certain, self.writes) {
            (Role::Presented(_), ..) => "presents",
            (_, true, true) => "writes",
            (_, true, false) => "reads",
            (_, false, true) => "may write",
            (_, false, false) => "may read",
        }
    }

    /// What the command does to the resource, to stand under its source line.
    pub(super) fn deed(&self) -> String {
        let (role, verb) = (self.role, self.verb());
        let mut deed = match role {
            Role::Operand => return operation(self.command.name).into(),
            Role::Submitted if self.resource.object_type == vk::ObjectType::FENCE => {
                "signals it once it has finished".into()
            }
            Role::Submitted => "submits it".into(),
            Role::Waited => "waits on it".into(),
            Role::Signaled => "signals it".into(),
            Role::Queries if self.command.name.contains("Reset") => "resets the queries".into(),
            Role::Queries => format!("{verb} the queries"),
            Role::Updated { .. } => format!("writes {role}"),
            Role::Presented(_) => "hands it to the presentation engine".into(),
            Role::ChangedBytes => "the host changed the mapped bytes before this".into(),
            Role::Host(index) => format!("{verb} it on the host, as range {index}"),
            Role::Acquired => "the presentation engine may still be reading it".into(),
            Role::Attachment { op: AttachmentOp::Load, .. } if self.writes => {
                format!("{role} {verb} it, as CLEAR and DONT_CARE do")
            }
            Role::Transition { barrier, .. } => {
                format!("{role} (image barrier {barrier}) {verb} it")
            }
            _ if role.is_hidden() => format!("{role} {verb} it"),
            _ => format!("{verb} it as {role}"),
        };
        if !self.access.is_empty() {
            let stage = Style::Sync2.stages(self.stage, Half::Source).names();
            deed += &format!(" ({stage}, {})", Style::Sync2.accesses(self.access).names());
        }
        deed
    }
}

/// What a call does to the object that it is about.
fn operation(call: &str) -> &'static str {
    let verbs = [
        ("Destroy", "destroys it"),
        ("Free", "frees it"),
        ("Reset", "resets it"),
        ("BeginCommandBuffer", "resets it"),
        ("Bind", "binds it"),
        ("Push", "pushes it"),
        ("Set", "sets it"),
        ("Wait", "waits on it"),
    ];
    verbs.into_iter().find(|(word, _)| call.contains(word)).map_or("uses it", |(_, verb)| verb)
}

/// Why the hazard might do no harm.
impl std::fmt::Display for Doubt {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::PossibleAccess => {
                "one access hangs on an index, pointer or count that the calls do not show; \
                 all is well if it never reaches this range"
            }
            Self::AfterSafeRead => {
                "the read follows a safe read of another kind; most drivers take that as enough, \
                 the specification does not"
            }
            Self::ImplicitDependency => {
                "it is safe on drivers whose implicit subpass dependencies reach further than \
                 the specification says"
            }
            Self::AllCommandsInPass => {
                "in a subpass dependency ALL_COMMANDS means only ALL_GRAPHICS, though most \
                 drivers wait for more"
            }
            Self::WidenedAttachment => {
                "the two meet only if a load, store or resolve writes past its render area or to \
                 the other aspect, which the specification allows"
            }
            Self::OwnSamples => "it is safe if each fragment reads only its own samples",
            Self::EqualLayouts => {
                "the layouts are equal; that counts as a transition only because the \
                 synchronization2 feature is off"
            }
            Self::RenderPassTransitions => {
                "the specification orders the transitions of barriers on one queue, but not those \
                 of two render passes"
            }
            Self::OwnershipStages => {
                "it is safe on drivers that honour the stage masks that an ownership transfer ignores"
            }
            Self::WideHostRange => {
                "the range also holds bytes that the host may touch; all is well if it touched \
                 only those"
            }
            Self::UndefinedContents => {
                "the contents are undefined, which matters only if the app relies on them"
            }
            Self::UnseenCalls => {
                "calls through an extension loader may have gone past the checker, and may make \
                 this safe; pass the entry through `syncval_ash::instrument` to find out"
            }
            Self::CoarseFootprint => {
                "a shader touched something in a wider part, and was not observed more finely; \
                 all is well if it kept out of this range"
            }
            Self::Lockstep => {
                "both are in one subgroup; that is safe where it runs in lockstep and is as wide as here, \
                 which the specification does not promise"
            }
            Self::SameValue => {
                "both stored the same value, which works on known drivers, though the specification \
                 calls it a race"
            }
            Self::NotCoherent => {
                "it works where the two invocations share a cache, as those of one workgroup mostly do"
            }
            Self::WaitedOutside => {
                "all is well if the host waited for the work through a fence or semaphore that is \
                 shared outside the device"
            }
        })
    }
}
