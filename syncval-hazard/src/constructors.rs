//! How the engine makes the values that are `#[non_exhaustive]`. Not a public interface.

use std::ops::Range;

use ash::vk::{self, PipelineStageFlags2 as Stages};

use crate::id::id_of;
use crate::key::key;
use crate::value::{
    Access, Advice, Cause, CommandRef, Dependency, DependencyForm, Description, Doubt, Extent, Fix,
    Hazard, HazardKind, Invocation, Lack, Makeup, Masks, Object, ResourceRange, Role,
    SelfDependency, Shader, Shortfall, Side, Storage, Submission,
};

#[doc(hidden)]
impl Hazard {
    /// Its first occurrence, which is an error unless there is a doubt.
    pub fn new(
        kind: HazardKind,
        doubt: Option<Doubt>,
        range: ResourceRange,
        (current, prior): (Access, Option<Access>),
        (cause, fix): (Cause, Fix),
    ) -> Self {
        let (error, resource) = (doubt.is_none(), current.resource.clone());
        let id = id_of(kind, current.command.name);
        let key = key(&id, &current, prior.as_ref());
        let fingerprint = String::new();
        Self {
            kind,
            id,
            key,
            fingerprint,
            doubt,
            error,
            count: 1,
            resource,
            range,
            current,
            prior,
            cause,
            fix,
            synchronization2: true,
        }
    }
}

#[doc(hidden)]
impl Object {
    pub fn new(object_type: vk::ObjectType, handle: u64, name: Option<String>) -> Self {
        Self { object_type, handle, name, description: None }
    }
}

#[doc(hidden)]
impl Description {
    pub fn new(makeup: Makeup, made_by: CommandRef) -> Self {
        Self { makeup, made_by }
    }
}

#[doc(hidden)]
impl ResourceRange {
    pub fn image(
        aspects: vk::ImageAspectFlags,
        mip_levels: Range<u32>,
        layers: Range<u32>,
        area: Option<vk::Rect2D>,
    ) -> Self {
        Self::Image { aspects, mip_levels, layers, area }
    }

    /// The least range of bytes, or of whole subresources, that holds both.
    pub fn hull(&self, other: &Self) -> Option<Self> {
        fn hull<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> Range<T> {
            if b.is_empty() { a.clone() } else { a.start.min(b.start)..a.end.max(b.end) }
        }
        match (self, other) {
            (Self::Bytes(a), Self::Bytes(b)) => Some(Self::Bytes(hull(a, b))),
            (
                Self::Image { aspects, mip_levels, layers, .. },
                Self::Image { aspects: more, mip_levels: mips, layers: others, .. },
            ) => Some(Self::image(
                *aspects | *more,
                hull(mip_levels, mips),
                hull(layers, others),
                None,
            )),
            _ => None,
        }
    }
}

#[doc(hidden)]
impl Access {
    /// A certain read, with no stage or access type.
    pub fn new(command: CommandRef, role: Role, resource: Object) -> Self {
        let (stage, access) = (Stages::NONE, vk::AccessFlags2::NONE);
        Self { command, stage, access, writes: false, certain: true, role, resource, shader: None }
    }
}

#[doc(hidden)]
impl Shader {
    /// One of which no name or line is known.
    pub fn new(
        pipeline: Object,
        stage: vk::ShaderStageFlags,
        entry_point: String,
        extent: Extent,
    ) -> Self {
        Self {
            pipeline,
            module: None,
            stage,
            entry_point,
            variable: None,
            location: None,
            extent,
            invocation: None,
        }
    }
}

#[doc(hidden)]
impl Invocation {
    /// One that makes a plain access to an element with no name.
    pub fn new(workgroup: [u32; 3], local: [u32; 3], subgroup: u32, instruction: u32) -> Self {
        Self { workgroup, local, subgroup, instruction, atomic: false, element: None }
    }
}

#[doc(hidden)]
impl CommandRef {
    /// A call from no known place, in no command buffer and on no queue.
    pub fn new(name: &'static str, order: u64) -> Self {
        Self {
            name,
            location: None,
            from_stack: false,
            frames: Vec::new(),
            labels: Vec::new(),
            queue_labels: 0,
            command_buffer: None,
            index: 0,
            queue: None,
            order,
        }
    }
}

#[doc(hidden)]
impl Dependency {
    pub fn new(
        command: CommandRef,
        form: DependencyForm,
        masks: Masks,
        in_render_pass: bool,
    ) -> Self {
        Self { command, form, masks, in_render_pass }
    }
}

#[doc(hidden)]
impl Cause {
    pub fn new(shortfalls: Vec<Shortfall>, nearest: Option<Dependency>) -> Self {
        Self { shortfalls, nearest }
    }
}

#[doc(hidden)]
impl Fix {
    pub fn widen(dependency: Dependency, add: Masks) -> Self {
        Self::widen_in_pass(dependency, add, None)
    }

    pub fn widen_in_pass(dependency: Dependency, add: Masks, also: Option<SelfDependency>) -> Self {
        Self::Widen { dependency: Box::new(dependency), add, self_dependency: also.map(Box::new) }
    }

    pub fn change_range(dependency: Dependency, range: ResourceRange, add: Masks) -> Self {
        Self::ChangeRange { dependency: Box::new(dependency), range, add }
    }

    pub fn add_barrier(side: Side, at: CommandRef, masks: Masks) -> Self {
        let (at, flags) = (Box::new(at), vk::DependencyFlags::empty());
        Self::AddBarrier { at, side, masks, by_region: false, flags, self_dependency: None }
    }

    pub fn barrier_in_pass(
        before: CommandRef,
        masks: Masks,
        flags: vk::DependencyFlags,
        also: Option<SelfDependency>,
    ) -> Self {
        let (at, self_dependency) = (Box::new(before), also.map(Box::new));
        Self::AddBarrier { at, side: Side::Before, masks, by_region: true, flags, self_dependency }
    }

    pub fn split_render_pass(before: CommandRef, masks: Masks) -> Self {
        Self::SplitRenderPass { before: Box::new(before), masks }
    }

    pub fn add_subpass_dependency(
        render_pass: CommandRef,
        src: u32,
        dst: u32,
        masks: Masks,
    ) -> Self {
        Self::AddSubpassDependency { render_pass: Box::new(render_pass), src, dst, masks }
    }

    pub fn add_semaphore(signal_stages: Stages, wait_stages: Stages) -> Self {
        Self::AddSemaphore { signal_stages, wait_stages, signaller: None, waiter: None }
    }

    pub fn wait_for_acquire(wait_stages: Stages) -> Self {
        Self::WaitForAcquire { wait_stages, acquire: None, waiter: None }
    }

    pub fn wait_on_acquired(wait_stages: Stages, acquire: CommandRef, semaphore: Object) -> Self {
        let acquire = Some(Box::new((acquire, semaphore)));
        Self::WaitForAcquire { wait_stages, acquire, waiter: None }
    }

    pub fn add_host_wait(barrier: Option<Masks>) -> Self {
        Self::AddHostWait { barrier, barrier_after: None, submission: None }
    }

    pub fn host_wait(
        barrier: Option<(Masks, CommandRef)>,
        submission: Option<Box<Submission>>,
    ) -> Self {
        let (barrier, barrier_after) = barrier.map(|(masks, at)| (masks, Box::new(at))).unzip();
        Self::AddHostWait { barrier, barrier_after, submission }
    }

    pub fn wait_for(
        command: CommandRef,
        fence: Option<Object>,
        timeline: Option<(Object, u64)>,
    ) -> Self {
        Self::host_wait(None, Some(Box::new(Submission { command, fence, timeline })))
    }

    pub fn edit_shader(lack: Lack, storage: Storage) -> Self {
        Self::EditShader { lack, storage }
    }

    pub fn transfer_ownership(from: u32, to: u32) -> Self {
        Self::TransferOwnership { from, to }
    }
}

#[doc(hidden)]
impl Submission {
    pub fn new(
        command: CommandRef,
        fence: Option<Object>,
        timeline: Option<(Object, u64)>,
    ) -> Self {
        Self { command, fence, timeline }
    }
}

#[doc(hidden)]
impl SelfDependency {
    pub fn new(render_pass: CommandRef, subpass: u32, flags: vk::DependencyFlags) -> Self {
        Self { render_pass, subpass, flags }
    }
}

#[doc(hidden)]
impl Advice {
    pub fn new(barrier: Dependency, narrowed: Option<Masks>, count: u64) -> Self {
        Self { barrier, narrowed, count }
    }
}
