//! Descriptor layouts, sets and templates, and reading what is written to descriptors.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, Handle};
use syncval_core::input::{
    Descriptor, DescriptorCopy, DescriptorRange, DescriptorSlot, DescriptorWrite, Event,
    ExtraEvent, PipelineLayoutInfo, SamplerInfo, SetLayoutBinding, SetLayoutInfo,
};
use vk::DescriptorType as Type;

use super::Hook;
use super::lifetime::destructions;
use crate::dispatch::Device;
use crate::objects::{Arrival, Template};
use crate::raw::{array, chained};

hooks!(
    fn create_sampler(
        hook: Hook<vk::Device>,
        info: *const vk::SamplerCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        sampler: *mut vk::Sampler,
    ) -> vk::Result {
        let info = SamplerInfo::from(&*info);
        let lods = [info.mip_lod_bias, info.min_lod, info.max_lod].map(f32::to_bits);
        if hook.succeeds() && hook.is_news(*sampler, (info.mipmap_mode, lods)) {
            hook.send_extra(ExtraEvent::CreateSampler { sampler: *sampler, info });
        }
    }

    fn create_set_layout(
        hook: Hook<vk::Device>,
        info: *const vk::DescriptorSetLayoutCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        layout: *mut vk::DescriptorSetLayout,
    ) -> vk::Result {
        if !hook.succeeds() {
            return;
        }
        let (given, layout) = (&*info, *layout);
        let mut info = Box::new(set_layout(given));
        if !hook.is_news(layout, &info) {
            return;
        }
        if hook.device.features.descriptor_buffers && lies_in_a_buffer(info.flags) {
            measure(hook.device, layout, &mut info);
        }
        hook.send(Event::CreateSetLayout { layout, info });
        for (binding, samplers) in immutable_samplers(given) {
            let samplers = samplers.into();
            hook.send_extra(ExtraEvent::ImmutableSamplers { layout, binding, samplers });
        }
    }

    fn create_pipeline_layout(
        hook: Hook<vk::Device>,
        info: *const vk::PipelineLayoutCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        layout: *mut vk::PipelineLayout,
    ) -> vk::Result {
        let info = &*info;
        let info = Box::new(PipelineLayoutInfo {
            sets: array(info.p_set_layouts, info.set_layout_count).into(),
            push_constants: array(info.p_push_constant_ranges, info.push_constant_range_count)
                .into(),
        });
        let ranges = info.push_constants.iter().map(|it| (it.stage_flags, it.offset, it.size));
        if hook.succeeds() && hook.is_news(*layout, (&info.sets, Vec::from_iter(ranges))) {
            hook.send(Event::CreatePipelineLayout { layout: *layout, info });
        }
    }

    fn allocate_sets(
        hook: Hook<vk::Device>,
        info: *const vk::DescriptorSetAllocateInfo<'_>,
        sets: *mut vk::DescriptorSet,
    ) -> vk::Result {
        if !hook.succeeds() {
            return;
        }
        let (info, count) = (&*info, (*info).descriptor_set_count);
        let counts =
            chained::<vk::DescriptorSetVariableDescriptorCountAllocateInfo<'_>>(info.p_next)
                .map_or(&[][..], |info| array(info.p_descriptor_counts, info.descriptor_set_count));
        let sets = array(sets, count).iter().zip(array(info.p_set_layouts, count));
        hook.send_all(sets.enumerate().map(|(index, (&set, &layout))| {
            let variable_count = counts.get(index).copied().unwrap_or(0);
            Event::AllocateDescriptorSet { set, pool: info.descriptor_pool, layout, variable_count }
        }));
    }

    fn free_sets(
        hook: Hook<vk::Device>,
        _pool: vk::DescriptorPool,
        count: u32,
        sets: *const vk::DescriptorSet,
    ) -> vk::Result {
        if !hook.is_refused_recycle(array(sets, count)) {
            hook.send_all(destructions(hook, array(sets, count)));
        }
    }

    fn reset_pool(
        hook: Hook<vk::Device>,
        pool: vk::DescriptorPool,
        _flags: vk::DescriptorPoolResetFlags,
    ) -> vk::Result {
        if !hook.is_refused_recycle(&[pool]) {
            hook.send(Event::ResetDescriptorPool { pool });
        }
    }

    fn update_sets(
        hook: Hook<vk::Device>,
        write_count: u32,
        writes: *const vk::WriteDescriptorSet<'_>,
        copy_count: u32,
        copies: *const vk::CopyDescriptorSet<'_>,
    ) {
        let (writes, copies) = (array(writes, write_count), array(copies, copy_count));
        let part = DescriptorRange::new;
        let written_parts = (writes.iter()).map(|it| {
            (it.dst_set, part(it.dst_binding, it.dst_array_element, it.descriptor_count))
        });
        let copied_parts = (copies.iter()).map(|it| {
            (it.dst_set, part(it.dst_binding, it.dst_array_element, it.descriptor_count))
        });
        if is_refused_update(hook, written_parts.chain(copied_parts)) {
            return;
        }
        for info in writes {
            hook.inspect(info.p_next);
            send_writes(hook, info.dst_set, written(info));
        }
        let slot = |set, binding, element| DescriptorSlot { set, binding, element };
        let copies = copies.iter().map(|copy| {
            Event::CopyDescriptors(DescriptorCopy {
                src: slot(copy.src_set, copy.src_binding, copy.src_array_element),
                dst: slot(copy.dst_set, copy.dst_binding, copy.dst_array_element),
                count: copy.descriptor_count,
            })
        });
        if copy_count > 0 {
            hook.send_all(copies);
        }
    }

    fn create_template(
        hook: Hook<vk::Device>,
        info: *const vk::DescriptorUpdateTemplateCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        template: *mut vk::DescriptorUpdateTemplate,
    ) -> vk::Result {
        if hook.succeeds() {
            add_template(hook, *template, &*info);
        }
    }

    fn update_with_template(
        hook: Hook<vk::Device>,
        set: vk::DescriptorSet,
        template: vk::DescriptorUpdateTemplate,
        data: *const c_void,
    ) {
        let Some(template) = hook.device.objects.templates.get(template) else {
            return hook.send(Event::Unchecked { site: hook.site() });
        };
        let parts = template.entries.iter().map(|it| {
            (set, DescriptorRange::new(it.dst_binding, it.dst_array_element, it.descriptor_count))
        });
        if !is_refused_update(hook, parts) {
            send_writes(hook, set, templated(&template, data));
        }
    }

    fn get_descriptor(
        hook: Hook<vk::Device>,
        info: *const vk::DescriptorGetInfoEXT<'_>,
        size: usize,
        into: *mut c_void,
    ) {
        let (ty, descriptor) = ((*info).ty, described(&*info));
        let (host_address, data) = (into.addr() as u64, (*info).data);
        let sampler = match ty {
            Type::SAMPLER => data.p_sampler.as_ref().copied(),
            Type::COMBINED_IMAGE_SAMPLER => {
                data.p_combined_image_sampler.as_ref().map(|it| it.sampler)
            }
            _ => None,
        };
        match sampler {
            Some(sampler) => hook.send_extra(ExtraEvent::GetWithSampler {
                host_address,
                ty,
                descriptor,
                sampler,
            }),
            None => hook.send(Event::GetDescriptor { host_address, ty, descriptor }),
        }
        let texels = matches!(Form::of(ty), Form::TexelBuffer).then(|| data.p_storage_texel_buffer);
        let format =
            texels.and_then(|it| it.as_ref()).map_or(vk::Format::UNDEFINED, |it| it.format);
        let (size, site) = (size as u64, hook.site());
        hook.send_extra(ExtraEvent::DescriptorLayout { host_address, ty, size, format, site });
    }
);

/// One descriptor's new value, and its sampler, which is null if it has none.
pub(super) type Written = (DescriptorWrite, vk::Sampler);

/// Has an update of these parts judged, set by set. Says whether a messenger refuses it.
fn is_refused_update(
    hook: &Hook<'_, vk::Device, ()>,
    parts: impl Iterator<Item = (vk::DescriptorSet, DescriptorRange)>,
) -> bool {
    let (site, mut rest, mut refused) = (hook.site(), parts.peekable(), false);
    while let Some(&(set, _)) = rest.peek() {
        let parts = std::iter::from_fn(|| Some(rest.next_if(|next| next.0 == set)?.1)).collect();
        refused |= hook.is_refused(ExtraEvent::UpdateSet { set, parts, site });
    }
    refused
}

fn send_writes(
    hook: &Hook<'_, vk::Device, ()>,
    set: vk::DescriptorSet,
    writes: impl Iterator<Item = Written>,
) {
    for (write, sampler) in writes {
        if sampler.is_null() {
            hook.send(Event::WriteDescriptor { set, write });
        } else {
            hook.send_extra(ExtraEvent::WriteWithSampler { set, write, sampler });
        }
    }
}

fn has_sampler(ty: Type) -> bool {
    matches!(ty, Type::SAMPLER | Type::COMBINED_IMAGE_SAMPLER)
}

/// The bindings that have any, each with its immutable samplers.
unsafe fn immutable_samplers<'a>(
    info: &vk::DescriptorSetLayoutCreateInfo<'a>,
) -> impl Iterator<Item = (u32, &'a [vk::Sampler])> + use<'a> {
    // SAFETY: the create info is valid, and the pointer is ignored only for the other types.
    unsafe {
        (array(info.p_bindings, info.binding_count).iter())
            .filter(|it| has_sampler(it.descriptor_type))
            .map(|it| (it.binding, array(it.p_immutable_samplers, it.descriptor_count)))
            .filter(|(_, samplers)| !samplers.is_empty())
    }
}

unsafe fn add_template(
    hook: &Hook<'_, vk::Device>,
    template: vk::DescriptorUpdateTemplate,
    info: &vk::DescriptorUpdateTemplateCreateInfo<'_>,
) {
    // SAFETY: the create info is valid.
    let entries =
        unsafe { array(info.p_descriptor_update_entries, info.descriptor_update_entry_count) };
    let pushes = info.template_type == vk::DescriptorUpdateTemplateType::PUSH_DESCRIPTORS_KHR;
    let point = if pushes { info.pipeline_bind_point } else { Default::default() };
    let places = entries.iter().map(|it| {
        let elements = (it.dst_binding, it.dst_array_element, it.descriptor_count);
        (elements, it.descriptor_type, it.offset, it.stride)
    });
    let templates = &hook.device.objects.templates;
    let earlier = match hook.arrival(template, (point, Vec::from_iter(places))) {
        Arrival::First => None,
        Arrival::Alike => return,
        Arrival::Differs => templates.get(template),
    };
    let entries =
        entries.iter().chain(earlier.iter().flat_map(|it| &it.entries)).copied().collect();
    templates.insert(template, Arc::new(Template { point, entries, ambiguous: earlier.is_some() }));
}

/// The descriptors that `data` holds, which is laid out as `template` says.
pub(super) unsafe fn templated(
    template: &Template,
    data: *const c_void,
) -> impl Iterator<Item = Written> {
    template.entries.iter().flat_map(move |entry| {
        // Any other entry's offset may lie outside the data, so it is taken to write nothing known.
        let first = if template.ambiguous {
            std::ptr::null()
        } else {
            data.wrapping_byte_add(entry.offset)
        };
        // SAFETY: the caller's promise.
        unsafe { read_entry(*entry, first) }
    })
}

/// The structure that describes a descriptor of some type.
#[derive(Clone, Copy)]
enum Form {
    Buffer,
    Image,
    TexelBuffer,
    AccelerationStructure,
    /// Nothing that is tracked, so nothing is read.
    Other,
}

impl Form {
    #[inline]
    fn of(ty: Type) -> Self {
        match ty {
            Type::UNIFORM_BUFFER
            | Type::STORAGE_BUFFER
            | Type::UNIFORM_BUFFER_DYNAMIC
            | Type::STORAGE_BUFFER_DYNAMIC => Self::Buffer,
            Type::COMBINED_IMAGE_SAMPLER
            | Type::SAMPLED_IMAGE
            | Type::STORAGE_IMAGE
            | Type::INPUT_ATTACHMENT
            | Type::SAMPLE_WEIGHT_IMAGE_QCOM
            | Type::BLOCK_MATCH_IMAGE_QCOM => Self::Image,
            Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER => Self::TexelBuffer,
            Type::ACCELERATION_STRUCTURE_KHR => Self::AccelerationStructure,
            _ => Self::Other,
        }
    }

    /// `at` points to the structure, however it is aligned.
    #[inline]
    unsafe fn read(self, at: *const c_void) -> Descriptor {
        fn unless_null<H: Handle + Copy>(handle: H, make: impl Fn(H) -> Descriptor) -> Descriptor {
            if handle.is_null() { Descriptor::Nothing } else { make(handle) }
        }
        // SAFETY: the caller's promise. Of an image's fields, only the view is sure to be set.
        unsafe {
            match self {
                Self::Buffer => {
                    let vk::DescriptorBufferInfo { buffer, offset, range } =
                        at.cast::<vk::DescriptorBufferInfo>().read_unaligned();
                    unless_null(buffer, |buffer| Descriptor::Buffer { buffer, offset, range })
                }
                Self::Image => {
                    let view = &raw const (*at.cast::<vk::DescriptorImageInfo>()).image_view;
                    unless_null(view.read_unaligned(), Descriptor::Image)
                }
                Self::TexelBuffer => {
                    unless_null(std::ptr::read_unaligned(at.cast()), Descriptor::TexelBuffer)
                }
                Self::AccelerationStructure => unless_null(
                    std::ptr::read_unaligned(at.cast()),
                    Descriptor::AccelerationStructure,
                ),
                Self::Other => Descriptor::Nothing,
            }
        }
    }
}

/// A write is a template entry whose data is the one array that its type makes valid.
#[inline]
pub(super) unsafe fn written(info: &vk::WriteDescriptorSet<'_>) -> impl Iterator<Item = Written> {
    let ty = info.descriptor_type;
    // A sampler by itself comes in the structure for images.
    let (first, stride) = match if has_sampler(ty) { Form::Image } else { Form::of(ty) } {
        Form::Buffer => (info.p_buffer_info.cast(), size_of::<vk::DescriptorBufferInfo>()),
        Form::Image => (info.p_image_info.cast(), size_of::<vk::DescriptorImageInfo>()),
        Form::TexelBuffer => (info.p_texel_buffer_view.cast(), size_of::<vk::BufferView>()),
        Form::AccelerationStructure => (
            // SAFETY: the chain is valid.
            unsafe { chained::<vk::WriteDescriptorSetAccelerationStructureKHR<'_>>(info.p_next) }
                .map_or(std::ptr::null(), |info| info.p_acceleration_structures.cast()),
            size_of::<vk::AccelerationStructureKHR>(),
        ),
        Form::Other => (std::ptr::null(), 0),
    };
    let entry = vk::DescriptorUpdateTemplateEntry {
        dst_binding: info.dst_binding,
        dst_array_element: info.dst_array_element,
        descriptor_count: info.descriptor_count,
        descriptor_type: ty,
        offset: 0,
        stride,
    };
    // SAFETY: the array holds `descriptor_count` items.
    unsafe { read_entry(entry, first) }
}

#[inline]
unsafe fn read_entry(
    entry: vk::DescriptorUpdateTemplateEntry,
    first: *const c_void,
) -> impl Iterator<Item = Written> {
    let ty = entry.descriptor_type;
    let form = if first.is_null() { Form::Other } else { Form::of(ty) };
    let count = if ty == Type::INLINE_UNIFORM_BLOCK { 0 } else { entry.descriptor_count };
    let with_sampler = has_sampler(ty) && !first.is_null();
    (0..count).map(move |index| {
        let at = first.wrapping_byte_add(index as usize * entry.stride);
        // SAFETY: the items are a stride apart from `first`, and an image's starts with its sampler.
        let (descriptor, sampler) = unsafe {
            (form.read(at), with_sampler.then(|| at.cast::<vk::Sampler>().read_unaligned()))
        };
        let element = entry.dst_array_element.saturating_add(index);
        let write = DescriptorWrite { binding: entry.dst_binding, element, ty, descriptor };
        (write, sampler.unwrap_or_default())
    })
}

unsafe fn described(info: &vk::DescriptorGetInfoEXT<'_>) -> Descriptor {
    // SAFETY: the type says which member is set. Those for buffers are all of one type, as are
    // those for images, and any may be null.
    let descriptor = unsafe {
        match Form::of(info.ty) {
            Form::Buffer | Form::TexelBuffer => (info.data.p_storage_buffer.as_ref())
                .map(|info| Descriptor::Address { address: info.address, range: info.range }),
            Form::Image => (info.data.p_sampled_image.as_ref())
                .map(|image| Form::Image.read(std::ptr::from_ref(image).cast())),
            Form::AccelerationStructure => {
                Some(Descriptor::Address { address: info.data.acceleration_structure, range: 0 })
            }
            Form::Other => None,
        }
    };
    match descriptor {
        None | Some(Descriptor::Address { address: 0, .. }) => Descriptor::Nothing,
        Some(descriptor) => descriptor,
    }
}

unsafe fn set_layout(info: &vk::DescriptorSetLayoutCreateInfo<'_>) -> SetLayoutInfo {
    // SAFETY: the create info is valid.
    let (bindings, mut flags) = unsafe {
        let flags = chained::<vk::DescriptorSetLayoutBindingFlagsCreateInfo<'_>>(info.p_next)
            .map_or(&[][..], |info| array(info.p_binding_flags, info.binding_count));
        (array(info.p_bindings, info.binding_count), flags.iter())
    };
    let bindings = bindings.iter().map(|binding| SetLayoutBinding {
        binding: binding.binding,
        ty: binding.descriptor_type,
        count: binding.descriptor_count,
        stages: binding.stage_flags,
        flags: flags.next().copied().unwrap_or_default(),
        buffer_offset: 0,
    });
    SetLayoutInfo { flags: info.flags, bindings: bindings.collect(), buffer_size: 0 }
}

/// Whether the app places such a layout's descriptors, so that the driver may be asked where.
fn lies_in_a_buffer(flags: vk::DescriptorSetLayoutCreateFlags) -> bool {
    use vk::DescriptorSetLayoutCreateFlags as Flags;
    flags.contains(Flags::DESCRIPTOR_BUFFER_EXT)
        && !flags.intersects(Flags::PUSH_DESCRIPTOR_KHR | Flags::EMBEDDED_IMMUTABLE_SAMPLERS_EXT)
}

/// Asks the driver where the bindings lie in a descriptor buffer.
unsafe fn measure(
    device: &Device,
    layout: vk::DescriptorSetLayout,
    info: &mut SetLayoutInfo,
) -> Option<()> {
    // SAFETY: the types are those of the names, and the layout is one for descriptor buffers.
    unsafe {
        let size: vk::PFN_vkGetDescriptorSetLayoutSizeEXT =
            device.query(&[c"vkGetDescriptorSetLayoutSizeEXT"])?;
        let offset: vk::PFN_vkGetDescriptorSetLayoutBindingOffsetEXT =
            device.query(&[c"vkGetDescriptorSetLayoutBindingOffsetEXT"])?;
        size(device.handle, layout, &mut info.buffer_size);
        for binding in &mut info.bindings {
            offset(device.handle, layout, binding.binding, &mut binding.buffer_offset);
        }
    }
    Some(())
}
