//! A device's findings in the format that `docs/reports.md` describes.

use serde_json::{Value, json};
use syncval_core::hazard::{
    Access, Advice, CommandRef, Dependency, Fix, Frame, Hazard, Invocation, Makeup, Masks, Names,
    Object, ResourceRange, Role, Shader, Shortfall, SourceLocation,
};

use super::groups::Group;

/// Rises when a field is removed or changes its meaning, not when one is added.
pub(super) const VERSION: u32 = 1;

/// The file's lists, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum List {
    Failures,
    Problems,
    Unchecked,
    Groups,
    Hazards,
    Silenced,
    Advice,
    Writers,
    /// In a page only.
    Timelines,
}

impl List {
    pub(super) const ALL: [Self; 9] = [
        Self::Failures,
        Self::Problems,
        Self::Unchecked,
        Self::Groups,
        Self::Hazards,
        Self::Silenced,
        Self::Advice,
        Self::Writers,
        Self::Timelines,
    ];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Failures => "failures",
            Self::Problems => "problems",
            Self::Unchecked => "unchecked",
            Self::Groups => "groups",
            Self::Hazards => "hazards",
            Self::Silenced => "silenced",
            Self::Advice => "advice",
            Self::Writers => "writers",
            Self::Timelines => "timelines",
        }
    }

    /// Whether a writer's items have to stand in its order.
    pub(super) fn is_ranked(self) -> bool {
        self == Self::Groups
    }

    /// The field in which an item holds the id of its writer.
    pub(super) fn owner_field(self) -> &'static str {
        if self == Self::Writers { "id" } else { "writer" }
    }
}

pub(super) fn hazard(hazard: &Hazard) -> Value {
    let cause = hazard.cause();
    json!({
        "id": hazard.id(),
        "key": hazard.key(),
        "fingerprint": hazard.fingerprint(),
        "severity": severity(hazard),
        "doubt": hazard.doubt().map(|doubt| doubt.to_string()),
        "count": hazard.count(),
        "headline": hazard.headline(),
        "resource": object(hazard.resource()),
        "range": range(hazard.range()),
        "current": access(hazard.current()),
        "prior": hazard.prior().map(access),
        "cause": {
            "shortfalls": cause.shortfalls.iter().map(shortfall).collect::<Vec<_>>(),
            "reasons": hazard.reasons(),
            "nearest": cause.nearest.as_ref().map(dependency),
        },
        "fix": fix(hazard, hazard.fix()),
        "text": hazard.to_string(),
    })
}

pub(super) fn group(group: &Group) -> Value {
    let resources = group.resources.iter().map(|(resource, count)| {
        let mut value = object(resource);
        value["count"] = (*count).into();
        value
    });
    json!({
        "id": group.id.to_string(),
        "severity": severity(&group.first),
        "headline": group.first.headline(),
        "hazards": group.hazards(),
        "count": group.count,
        "resources": resources.collect::<Vec<_>>(),
        "fix": fix(&group.first, &group.fix),
        "text": group.to_string(),
    })
}

fn severity(hazard: &Hazard) -> &'static str {
    if hazard.is_error() { "error" } else { "warning" }
}

/// `fix` is the hazard's own, or that of its group.
fn fix(hazard: &Hazard, fix: &Fix) -> Value {
    let result = match fix {
        Fix::Widen { dependency, add, .. } | Fix::ChangeRange { dependency, add, .. } => {
            Some(dependency.widened(*add))
        }
        Fix::AddBarrier { masks, .. }
        | Fix::SplitRenderPass { masks, .. }
        | Fix::AddSubpassDependency { masks, .. } => Some(*masks),
        Fix::AddHostWait { barrier, .. } => *barrier,
        _ => None,
    };
    json!({
        "kind": variant(fix),
        "instruction": fix.instruction(),
        "code": hazard.code_of(fix),
        "language": variant(&hazard.language()).to_lowercase(),
        "masks": result.map(masks),
    })
}

pub(super) fn advice(advice: &Advice) -> Value {
    json!({
        "location": advice.barrier.command.location.as_ref().map(location),
        "barrier": dependency(&advice.barrier),
        "narrowed": advice.narrowed.map(masks),
        "count": advice.count,
        "text": advice.to_string(),
    })
}

/// The name of an enum's variant, as the Rust interface spells it.
fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

/// The handle is text because JSON's numbers lose the low bits of a large one.
fn object(object: &Object) -> Value {
    let handle = format!("{:#x}", object.handle);
    let mut value = json!({ "type": object.kind(), "handle": handle, "name": object.name });
    if let Some(description) = &object.description {
        value["description"] = makeup(description.makeup);
        value["description"]["text"] = description.makeup.to_string().into();
        value["description"]["made_by"] = command(&description.made_by);
    }
    value
}

fn makeup(makeup: Makeup) -> Value {
    match makeup {
        Makeup::Memory { size } => json!({ "size": size }),
        Makeup::Buffer { size, usage } => json!({ "size": size, "usage": format!("{usage:?}") }),
        Makeup::Image { format, extent, mip_levels, layers, samples, usage } => json!({
            "format": format!("{format:?}"),
            "extent": [extent.width, extent.height, extent.depth],
            "mip_levels": mip_levels,
            "layers": layers,
            "samples": samples.as_raw(),
            "usage": format!("{usage:?}"),
        }),
        _ => json!({}),
    }
}

fn range(range: &ResourceRange) -> Value {
    match range {
        ResourceRange::Bytes(bytes) => json!({ "bytes": [bytes.start, bytes.end] }),
        ResourceRange::Addresses(at) => {
            json!({ "addresses": ([at.start, at.end].map(|it| format!("{it:#x}"))) })
        }
        ResourceRange::Queries(queries) => json!({ "queries": [queries.start, queries.end] }),
        ResourceRange::Image { aspects, mip_levels, layers, area, .. } => json!({
            "aspects": format!("{aspects:?}"),
            "mip_levels": [mip_levels.start, mip_levels.end],
            "layers": [layers.start, layers.end],
            "area": area.map(|area| json!({
                "x": area.offset.x,
                "y": area.offset.y,
                "width": area.extent.width,
                "height": area.extent.height,
            })),
        }),
        _ => Value::Null,
    }
}

fn access(access: &Access) -> Value {
    let mut value = command(&access.command);
    value["stage"] = Names(access.stage).to_string().into();
    value["access"] = Names(access.access).to_string().into();
    value["writes"] = access.writes.into();
    value["certain"] = access.certain.into();
    value["role"] = access.role.to_string().into();
    value["resource"] = object(&access.resource);
    value["shader"] = access.shader.as_deref().map(shader).into();
    if let Some(racer) = access.invocation() {
        value["shader"]["invocation"] = invocation(racer);
    }
    if let Role::Descriptor { set, binding, element } = access.role {
        value["descriptor"] = json!({ "set": set, "binding": binding, "element": element });
    }
    value
}

fn shader(shader: &Shader) -> Value {
    json!({
        "pipeline": object(&shader.pipeline),
        "module": shader.module.as_ref().map(object),
        "stage": shader.stage_name(),
        "entry_point": shader.entry_point,
        "variable": shader.variable,
        "location": shader.location.as_ref().map(location),
        "extent": variant(&shader.extent),
    })
}

fn invocation(invocation: &Invocation) -> Value {
    let Invocation { workgroup, local, subgroup, instruction, atomic, element, .. } = invocation;
    json!({
        "workgroup": workgroup,
        "local": local,
        "subgroup": subgroup,
        "instruction": instruction,
        "atomic": atomic,
        "element": element,
    })
}

fn shortfall(shortfall: &Shortfall) -> String {
    if let Shortfall::InShader(lack) = shortfall { variant(lack) } else { variant(shortfall) }
}

fn dependency(dependency: &Dependency) -> Value {
    let mut value = command(&dependency.command);
    value["which"] = dependency.form.to_string().into();
    value["masks"] = masks(dependency.masks);
    value
}

fn command(command: &CommandRef) -> Value {
    json!({
        "command": command.name,
        "location": command.location.as_ref().map(location),
        "frames": command.frames.iter().map(frame).collect::<Vec<_>>(),
        "labels": command.labels,
        "command_buffer": command.command_buffer.as_ref().map(object),
        "queue": command.queue.as_ref().map(object),
    })
}

fn frame(frame: &Frame) -> Value {
    json!({
        "function": frame.function,
        "location": frame.location.as_ref().map(location),
        "module": frame.address.as_ref().map(|address| &address.module),
        "offset": frame.address.as_ref().map(|address| address.offset),
    })
}

fn location(location: &SourceLocation) -> Value {
    json!({ "file": location.file, "line": location.line, "column": location.column })
}

fn masks(masks: Masks) -> Value {
    json!({
        "src_stages": Names(masks.src_stages).to_string(),
        "src_access": Names(masks.src_access).to_string(),
        "dst_stages": Names(masks.dst_stages).to_string(),
        "dst_access": Names(masks.dst_access).to_string(),
    })
}
