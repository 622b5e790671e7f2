#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#pragma use_vulkan_memory_model
#define VULKAN_MODEL
#include "common.glsl"
#include "exchange.glsl"
