//! Video decoding and encoding.

use ash::vk::{self, Handle};
use syncval_core::input::{BufferRange, ExtensionCommand, ExtraCommand, VideoPicture};

use crate::raw::newer::QuantizationMapInfo;
use crate::raw::{array, chained};

/// `VK_VIDEO_ENCODE_WITH_QUANTIZATION_DELTA_MAP_BIT_KHR` and `_WITH_EMPHASIS_MAP_BIT_KHR`.
const USES_MAP: vk::VideoEncodeFlagsKHR = vk::VideoEncodeFlagsKHR::from_raw(0x1 | 0x2);

command_hooks!(
    fn begin(list: &mut Writer, info: *const vk::VideoBeginCodingInfoKHR<'_>) {
        list.push_extra(uses((*info).video_session));
        if !(*info).video_session_parameters.is_null() {
            list.push_extra(uses((*info).video_session_parameters));
        }
    }

    fn decode(list: &mut Writer, info: *const vk::VideoDecodeInfoKHR<'_>) {
        let info = &*info;
        let (offset, size) = (info.src_buffer_offset, info.src_buffer_range);
        list.push_extension(ExtensionCommand::DecodeVideo {
            bitstream: BufferRange { buffer: info.src_buffer, offset, size },
            output: picture(&info.dst_picture_resource),
            reconstructed: pictures(info.p_setup_reference_slot, 1).next(),
            references: pictures(info.p_reference_slots, info.reference_slot_count).collect(),
        });
    }

    fn encode(list: &mut Writer, info: *const vk::VideoEncodeInfoKHR<'_>) {
        let info = &*info;
        let (offset, size) = (info.dst_buffer_offset, info.dst_buffer_range);
        let map = chained::<QuantizationMapInfo>(info.p_next).map(|info| info.quantization_map);
        list.push_extension(ExtensionCommand::EncodeVideo {
            bitstream: BufferRange { buffer: info.dst_buffer, offset, size },
            input: picture(&info.src_picture_resource),
            reconstructed: pictures(info.p_setup_reference_slot, 1).next(),
            references: pictures(info.p_reference_slots, info.reference_slot_count).collect(),
            quantization_map: map.filter(|view| !view.is_null() && info.flags.intersects(USES_MAP)),
        });
    }
);

fn uses<H: Handle>(object: H) -> ExtraCommand {
    ExtraCommand::Uses { object_type: H::TYPE, handle: object.as_raw() }
}

fn picture(given: &vk::VideoPictureResourceInfoKHR<'_>) -> VideoPicture {
    VideoPicture {
        view: given.image_view_binding,
        base_array_layer: given.base_array_layer,
        coded: vk::Rect2D { offset: given.coded_offset, extent: given.coded_extent },
    }
}

unsafe fn pictures<'a>(
    slots: *const vk::VideoReferenceSlotInfoKHR<'a>,
    count: u32,
) -> impl Iterator<Item = VideoPicture> + use<'a> {
    // SAFETY: the slots are valid or null, and so is the picture of each.
    unsafe {
        array(slots, count).iter().filter_map(|slot| slot.p_picture_resource.as_ref().map(picture))
    }
}
