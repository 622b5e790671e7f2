//! The commands that name memory by device address, which become those that name buffers.

use ash::vk;

use super::Emitter;
use super::transfer::{COPY, buffer_and_image, ends};
use crate::base::{Access, BadInput};
use crate::input::{
    AddressRange, BufferImageCopy, BufferRange, Command, CommandList, ExtensionCommand, Span,
};
use crate::objects::Buffer;

/// What is left to lower of a command.
pub enum Located {
    Command(Command),
    Extension(ExtensionCommand),
    Nothing,
}

/// Lowers a copy, each of whose regions may be in another buffer. Gives any other command back, with
/// its buffers found.
pub fn locate(out: &mut Emitter<'_>, mut command: Command, list: &CommandList) -> Located {
    use Command as C;
    let is_found = match &mut command {
        C::CopyBuffer { regions, .. } => {
            for (at, region) in (0..).zip(list.get(*regions)) {
                let (read, write) = ends(out, at, COPY);
                bytes(out, region.src_offset, region.size, read);
                bytes(out, region.dst_offset, region.size, write);
            }
            false
        }
        C::CopyBufferToImage { dst, regions, .. } => {
            image_copy(out, *dst, list.get(*regions), |read, write| (read, write));
            false
        }
        C::CopyImageToBuffer { src, regions, .. } => {
            image_copy(out, *src, list.get(*regions), |read, write| (write, read));
            false
        }
        C::BindIndexBuffer { buffer, offset, size, .. }
        | C::BindVertexBuffer { buffer, offset, size, .. } => bind(out, buffer, offset, *size),
        C::FillBuffer { buffer, offset, size } | C::UpdateBuffer { buffer, offset, size } => {
            replace(out, buffer, offset, *size)
        }
        C::DispatchIndirect { buffer, offset } | C::DrawIndirect { buffer, offset, .. } => {
            replace(out, buffer, offset, WORD)
        }
        C::Extension(span) => return extension(out, *span, list),

        C::BindPipeline { .. }
        | C::BindShader { .. }
        | C::BindDescriptorSets { .. }
        | C::PushDescriptors { .. }
        | C::BindDescriptorBuffer { .. }
        | C::SetDescriptorBufferOffset { .. }
        | C::PushConstants { .. }
        | C::SetVertexStride { .. }
        | C::SetVertexInput { .. }
        | C::Set(_)
        | C::SetAttachmentLocations(_)
        | C::BeginLabel(_)
        | C::EndLabel
        | C::CopyImage { .. }
        | C::BlitImage { .. }
        | C::ResolveImage { .. }
        | C::ClearImage { .. }
        | C::Dispatch
        | C::Draw(_)
        | C::DrawIndexed(_)
        | C::MultiDraw { .. }
        | C::DrawMeshTasks
        | C::ClearAttachments { .. }
        | C::PipelineBarrier { .. }
        | C::SetEvent { .. }
        | C::ResetEvent { .. }
        | C::WaitEvents(_)
        | C::BeginRenderPass(_)
        | C::NextSubpass
        | C::EndRenderPass
        | C::BeginRendering(_)
        | C::EndRendering
        | C::ExecuteCommands(_)
        | C::Unchecked => has_no_twin(out),
    };
    if is_found { Located::Command(command) } else { Located::Nothing }
}

/// Enough to find the buffer of a command whose own size is worked out later.
const WORD: u64 = 4;

fn extension(out: &mut Emitter<'_>, span: Span<ExtensionCommand>, list: &CommandList) -> Located {
    use ExtensionCommand as C;
    let Some(mut command) = list.get(span).first().cloned() else { return Located::Nothing };
    let is_found = match &mut command {
        C::CopyQueryPoolResults { dst: buffer, offset, .. }
        | C::WriteBufferMarker { buffer, offset, .. }
        | C::BeginConditionalRendering { buffer, offset }
        | C::DrawIndirectByteCount { counter: buffer, offset, .. } => {
            replace(out, buffer, offset, WORD)
        }
        C::DrawIndirectCount { buffer, offset, count_buffer, count_offset, .. } => {
            replace(out, buffer, offset, WORD) && replace(out, count_buffer, count_offset, WORD)
        }
        C::BindTransformFeedbackBuffer { range: BufferRange { buffer, offset, size }, .. } => {
            bind(out, buffer, offset, *size)
        }
        C::BeginTransformFeedback { counters } | C::EndTransformFeedback { counters } => {
            counters.retain_mut(|(buffer, offset)| replace(out, buffer, offset, WORD));
            true
        }

        C::DeclareAccess { .. }
        | C::AddressRangeBarriers
        | C::EndConditionalRendering
        | C::BuildAccelerationStructures(_)
        | C::CopyAccelerationStructure { .. }
        | C::WriteAccelerationStructureProperties(_)
        | C::TraceRays { .. }
        | C::DecodeVideo { .. }
        | C::EncodeVideo { .. } => has_no_twin(out),
    };
    if is_found { Located::Extension(command) } else { Located::Nothing }
}

fn has_no_twin(out: &mut Emitter<'_>) -> bool {
    out.bad_input(BadInput::Other("is no command that can name memory by address"));
    false
}

/// The buffer at `address`, and the offset in it.
fn find<'a>(
    out: &mut Emitter<'a>,
    address: vk::DeviceAddress,
    size: u64,
) -> Option<(&'a Buffer, u64)> {
    let objects = out.objects;
    let slice = out.known(objects.at_address(AddressRange { address, size }), "device address")?;
    Some((objects.buffers.get(slice.buffer)?, slice.offset))
}

/// Turns the address in `offset` into a buffer and an offset, and says whether it could.
fn replace(out: &mut Emitter<'_>, buffer: &mut vk::Buffer, offset: &mut u64, size: u64) -> bool {
    let found = find(out, *offset, size);
    found.map(|(found, within)| (*buffer, *offset) = (found.handle, within)).is_some()
}

/// A null or unknown address leaves the buffer null, which still unbinds the last one.
fn bind(out: &mut Emitter<'_>, buffer: &mut vk::Buffer, offset: &mut u64, size: u64) -> bool {
    if *offset != 0 {
        replace(out, buffer, offset, size);
    }
    true
}

fn bytes(out: &mut Emitter<'_>, address: vk::DeviceAddress, size: u64, access: Access) {
    if let Some((buffer, offset)) = find(out, address, size) {
        out.bytes(buffer, offset, size, access);
    }
}

/// `sides` sorts the read and the write into the buffer's access and the image's.
fn image_copy(
    out: &mut Emitter<'_>,
    image: vk::Image,
    regions: &[BufferImageCopy],
    sides: fn(Access, Access) -> (Access, Access),
) {
    let Some(image) = out.find_image(image) else { return };
    for (at, region) in (0..).zip(regions) {
        let (read, write) = ends(out, at, COPY);
        let (of_buffer, of_image) = sides(read, write);
        let (buffer, offset) = find(out, region.buffer_offset, 1).unzip();
        let copy = BufferImageCopy { buffer_offset: offset.unwrap_or(0), ..*region };
        buffer_and_image(out, (buffer, of_buffer), (image, of_image), &copy);
    }
}
