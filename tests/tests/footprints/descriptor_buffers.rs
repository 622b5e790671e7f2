//! Arrays of descriptors in a descriptor buffer.

use ash::ext::descriptor_buffer;
use syncval_tests::vk::DescriptorType as Type;
use syncval_tests::*;

use crate::Op::Store;
use crate::in_flight::while_pending;
use crate::{four, indexing};

fn setup() -> Setup {
    indexing()
        .extension_with::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>(descriptor_buffer::NAME)
}

/// The descriptors of four buffers.
struct Table<'a> {
    gpu: &'a Gpu<'a>,
    loader: descriptor_buffer::Device,
    buffer: Buffer,
    /// That of the buffer's memory.
    mapping: *mut u8,
    descriptor_size: usize,
    elements: [Buffer; 4],
}

impl<'a> Table<'a> {
    /// Records a dispatch that stores through element 2.
    fn store_through(cmd: Cmd<'a>) -> Self {
        let (gpu, usage) = (cmd.gpu, vk::BufferUsageFlags::RESOURCE_DESCRIPTOR_BUFFER_EXT);
        let (elements, array) = four(gpu);
        let flags = vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT;
        let info = vk::ComputePipelineCreateInfo::default()
            .flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT)
            .layout(gpu.pipeline_layout(&[gpu.set_layout_with(flags, &[array])]))
            .stage(gpu.stage(vk::ShaderStageFlags::COMPUTE, shader!("footprints/element.comp")));
        let program @ Program { bind_point, layout, .. } = gpu.compute_with(info);

        let buffer =
            gpu.buffer_with("table", BufferDesc { usage, size: 4096, ..Default::default() });
        let loader = descriptor_buffer::Device::new(gpu.instance(), gpu);
        let mut sizes = vk::PhysicalDeviceDescriptorBufferPropertiesEXT::default();
        let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut sizes);
        let bound = vk::DescriptorBufferBindingInfoEXT::default().address(gpu.address(buffer));
        // SAFETY: the command buffer is recording, and the set's one binding starts the buffer.
        unsafe {
            gpu.vulkan.get_physical_device_properties2(gpu.vulkan.physical_device, &mut properties);
            loader.cmd_bind_descriptor_buffers(cmd.raw, &[bound.usage(usage)]);
            loader.cmd_set_descriptor_buffer_offsets(cmd.raw, bind_point, layout, 0, &[0], &[0]);
        }
        let (mapping, descriptor_size) =
            (gpu.map(buffer.place.memory), sizes.robust_storage_buffer_descriptor_size);
        let table = Self { gpu, loader, buffer, mapping, descriptor_size, elements };
        (0..4).for_each(|element| table.write(element));
        Store.at(0).of(2).dispatch(cmd, program);
        table
    }

    fn write(&self, element: usize) {
        let address = self.gpu.address(self.elements[element]);
        let bytes = vk::DescriptorAddressInfoEXT::default().address(address).range(SIZE);
        let data = vk::DescriptorDataEXT { p_storage_buffer: &bytes };
        let info = vk::DescriptorGetInfoEXT::default().ty(Type::STORAGE_BUFFER).data(data);
        // SAFETY: four descriptors fit in the mapped buffer.
        unsafe {
            let start = self.mapping.add(element * self.descriptor_size);
            let into = std::slice::from_raw_parts_mut(start, self.descriptor_size);
            self.loader.get_descriptor(&info, into);
        }
    }
}

#[test]
fn an_element_leads_to_its_buffer() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("two").bytes(0..4), |gpu, mended| {
        let cmd = gpu.begin();
        let table = Table::store_through(cmd);
        cmd.read(table.elements[if mended { 1 } else { 2 }]);
        cmd.run();
    });
}

#[test]
fn only_the_descriptor_that_is_used_is_read() {
    setup().pair(Expect::error(WRITE_AFTER_READ).on("table"), |gpu, mended| {
        let cmd = gpu.begin();
        let Table { buffer, descriptor_size, .. } = Table::store_through(cmd);
        let start = descriptor_size as u64 * if mended { 3 } else { 2 };
        cmd.fill(buffer.bytes(start..start + 4));
        cmd.run();
    });
}

#[test]
fn only_that_one_is_in_use() {
    setup().pair(Expect::error(DESCRIPTOR_IN_USE).on("table"), |gpu, mended| {
        let cmd = gpu.begin();
        let table = Table::store_through(cmd);
        while_pending(cmd, false, || table.write(if mended { 3 } else { 2 }));
    });
}
