//! Making shader objects from rewritten code.
//!
//! Each is also made as the app asked. That one gives the binary, which the app may keep for a run
//! in which nothing pushes a header's address.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, Handle, ShaderCreateFlagsEXT as Flags};

use crate::hooks::pipelines::constants;
use crate::raw::{array, c_str, words};
use crate::shaders::{Instrumentation, Module, Program, Rewriting, Widened};

type Allocator<'a> = *const vk::AllocationCallbacks<'a>;
type Info<'a> = vk::ShaderCreateInfoEXT<'a>;

/// `VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT`.
const INDIRECT_BINDABLE: Flags = Flags::from_raw(1 << 7);
/// `VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT`, with which there may be no push constant ranges.
const DESCRIPTOR_HEAP: Flags = Flags::from_raw(1 << 10);

interposers!(
    fn create(
        own: Beneath<vk::Device>,
        next,
        count: u32,
        infos: *const Info<'_>,
        allocator: Allocator<'_>,
        made: *mut vk::ShaderEXT,
    ) -> vk::Result {
        let (instrumentation, given) = (own.instrumentation, array(infos, count));
        let layouts = match given.iter().map(|info| widen(instrumentation, info)).collect() {
            Ok(layouts) => layouts,
            Err(out_of_memory) => {
                (0..given.len()).for_each(|at| *made.add(at) = vk::ShaderEXT::null());
                return out_of_memory;
            }
        };
        let make = |infos: &[Info<'_>], made| next(count, infos.as_ptr(), allocator, made);
        let destroy = |shader| own.destroy_shader(shader, allocator);
        create_all(instrumentation, given, layouts, made, make, destroy)
    }

    fn destroy(own: Beneath<vk::Device>, next, shader: vk::ShaderEXT, allocator: Allocator<'_>) {
        own.instrumentation.shader_objects.remove(shader);
        own.instrumentation.originals.remove(shader).inspect(|&it| next(it, allocator));
        next(shader, allocator);
    }

    fn binary(
        own: Beneath<vk::Device>,
        next,
        shader: vk::ShaderEXT,
        size: *mut usize,
        data: *mut c_void,
    ) -> vk::Result {
        next(own.instrumentation.originals.get(shader).unwrap_or(shader), size, data)
    }
);

impl super::Beneath<'_, vk::Device> {
    unsafe fn destroy_shader(&self, shader: vk::ShaderEXT, allocator: Allocator<'_>) {
        // SAFETY: the type is that of the name, and the app has not been given the shader.
        unsafe {
            let destroy = self.device.query::<vk::PFN_vkDestroyShaderEXT>(&[c"vkDestroyShaderEXT"]);
            destroy.inspect(|destroy| destroy(self.handle, shader, allocator));
        }
    }
}

unsafe fn create_all(
    instrumentation: &Instrumentation,
    given: &[Info<'_>],
    layouts: Vec<Option<Arc<Widened>>>,
    made: *mut vk::ShaderEXT,
    make: impl Fn(&[Info<'_>], *mut vk::ShaderEXT) -> vk::Result,
    destroy: impl Fn(vk::ShaderEXT),
) -> vk::Result {
    let widened = Vec::from_iter(given.iter().zip(&layouts).map(|(info, layout)| {
        layout.as_ref().map_or(*info, |layout| info.push_constant_ranges(&layout.ranges))
    }));
    // SAFETY: the create infos are valid.
    let rewritings = Vec::from_iter(
        given
            .iter()
            .zip(&layouts)
            .map(|(info, layout)| unsafe { rewrite(instrumentation, info, layout.clone()) }),
    );
    let rewritten = Vec::from_iter(widened.iter().zip(&rewritings).map(|(&info, rewriting)| {
        let code = rewriting.as_ref().ok().and_then(|it| it.code().next());
        code.map_or(info, |(_, code)| Info {
            code_size: size_of_val(code),
            p_code: code.as_ptr().cast(),
            ..info
        })
    }));
    let mut programs = Vec::from_iter(rewritings.iter().map(|rewriting| {
        rewriting.as_ref().map_or_else(|reason| Program::unlogged(&**reason), Rewriting::program)
    }));

    let mut originals = vec![vk::ShaderEXT::null(); given.len()];
    let is_rewritten = programs.iter().any(Program::is_rewritten);
    let mut result = make(&rewritten, made);
    // SAFETY: the driver writes a handle or null for each create info.
    let shaders = || unsafe { array(made, given.len() as u32) };
    if is_rewritten && result == vk::Result::SUCCESS {
        result = make(given, originals.as_mut_ptr());
    }
    if is_rewritten && result != vk::Result::SUCCESS {
        shaders().iter().copied().chain(originals.drain(..)).for_each(&destroy);
        programs.iter_mut().for_each(|program| program.reject(result));
        result = make(&widened, made);
    }
    for (&shader, program) in shaders().iter().zip(programs).filter(|(it, _)| !it.is_null()) {
        instrumentation.shader_objects.insert(shader, program.of(shader));
    }
    for (&shader, original) in shaders().iter().zip(originals).filter(|(_, it)| !it.is_null()) {
        instrumentation.originals.insert(shader, original);
    }
    result
}

unsafe fn widen(
    instrumentation: &Instrumentation,
    info: &Info<'_>,
) -> Result<Option<Arc<Widened>>, vk::Result> {
    // SAFETY: the create info is valid.
    let given = unsafe { array(info.p_push_constant_ranges, info.push_constant_range_count) };
    (!info.flags.contains(DESCRIPTOR_HEAP)).then(|| instrumentation.widen(given)).transpose()
}

unsafe fn rewrite<'a>(
    instrumentation: &'a Instrumentation,
    info: &Info<'_>,
    layout: Option<Arc<Widened>>,
) -> Result<Rewriting<'a>, String> {
    if info.code_type != vk::ShaderCodeTypeEXT::SPIRV {
        return Err("it was made from a binary".into());
    }
    let layout = layout.ok_or("it uses descriptor heaps")?;
    let is_part =
        info.stage != vk::ShaderStageFlags::COMPUTE || info.flags.contains(INDIRECT_BINDABLE);
    let mut rewriting = Rewriting::new(instrumentation, layout, is_part)?;
    // SAFETY: the create info is valid.
    let (code, entry) = unsafe { (words(info.p_code.cast(), info.code_size), c_str(info.p_name)) };
    // SAFETY: the same.
    let constants = unsafe { constants(info.p_specialization_info) };
    rewriting.add(0, &Module::new(code), info.stage, entry, &constants)?;
    Ok(rewriting)
}
