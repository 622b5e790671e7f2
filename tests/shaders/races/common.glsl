// Each shader here has a race, which specializing MENDED to true removes. One that starts with
// `vulkan_` is the same source under the Vulkan memory model.
#extension GL_KHR_memory_scope_semantics : require

layout(constant_id = 0) const bool MENDED = false;

#ifdef VULKAN_MODEL
// That model gives nothing for a memory barrier that stands beside a control barrier.
#define bufferBarrier() controlBarrier(gl_ScopeWorkgroup, gl_ScopeWorkgroup, gl_StorageSemanticsBuffer, gl_SemanticsAcquireRelease)
#else
#define bufferBarrier() memoryBarrierBuffer(); barrier()
#endif
