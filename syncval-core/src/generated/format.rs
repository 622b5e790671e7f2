// Generated from vk.xml by `cargo xtask codegen`. Do not edit.

//! The blocks, aspects and planes of each format.

/// How a format lies in memory.
#[derive(Debug)]
pub struct FormatInfo {
    pub block_bytes: u8,
    /// The texels in one block.
    pub block_extent: [u8; 3],
    /// Zero if it has no depth aspect.
    pub depth_bits: u8,
    pub stencil: bool,
    /// The colour components that it has: R is 1, G 2, B 4 and A 8.
    pub components: u8,
    /// True for uncompressed single-plane colour whose components each own whole bytes.
    pub separable: bool,
    /// Empty unless it is multi-planar.
    pub planes: &'static [PlaneInfo],
}

/// One plane of a multi-planar format.
#[derive(Debug)]
pub struct PlaneInfo {
    pub width_divisor: u8,
    pub height_divisor: u8,
    pub block_bytes: u8,
}

/// Looks up a raw `VkFormat`. There is nothing for `UNDEFINED` or an unknown value.
#[rustfmt::skip]
pub fn format_info(raw: i32) -> Option<&'static FormatInfo> {
    let index = match raw {
        1..=184 => raw - 1,
        1000054000..=1000054007 => raw - 1000053816,
        1000066000..=1000066013 => raw - 1000065808,
        1000156000..=1000156033 => raw - 1000155794,
        1000288000..=1000288029 => raw - 1000287760,
        1000330000..=1000330003 => raw - 1000329730,
        1000340000..=1000340001 => raw - 1000339726,
        1000460000..=1000460003 => raw - 1000459724,
        1000464000..=1000464000 => raw - 1000463720,
        1000470000..=1000470001 => raw - 1000469719,
        1000609000..=1000609013 => raw - 1000608717,
        _ => return None,
    };
    Some(&FORMATS[index as usize])
}

const fn row(
    block_bytes: u8,
    block_extent: [u8; 3],
    depth_bits: u8,
    stencil: bool,
    components: u8,
    separable: bool,
    planes: &'static [PlaneInfo],
) -> FormatInfo {
    FormatInfo { block_bytes, block_extent, depth_bits, stencil, components, separable, planes }
}

const fn plane(width_divisor: u8, height_divisor: u8, block_bytes: u8) -> PlaneInfo {
    PlaneInfo { width_divisor, height_divisor, block_bytes }
}

#[rustfmt::skip]
static FORMATS: [FormatInfo; 297] = [
    row(1, [1, 1, 1], 0, false, 0b0011, false, &[]), // R4G4_UNORM_PACK8
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // R4G4B4A4_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // B4G4R4A4_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b0111, false, &[]), // R5G6B5_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b0111, false, &[]), // B5G6R5_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // R5G5B5A1_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // B5G5R5A1_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // A1R5G5B5_UNORM_PACK16
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_UNORM
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SNORM
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_USCALED
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SSCALED
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_UINT
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SINT
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SRGB
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_UNORM
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_SNORM
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_USCALED
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_SSCALED
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_UINT
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_SINT
    row(2, [1, 1, 1], 0, false, 0b0011, true, &[]), // R8G8_SRGB
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_SNORM
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_USCALED
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_SSCALED
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_UINT
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_SINT
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // R8G8B8_SRGB
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_SNORM
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_USCALED
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_SSCALED
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_UINT
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_SINT
    row(3, [1, 1, 1], 0, false, 0b0111, true, &[]), // B8G8R8_SRGB
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_UNORM
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_SNORM
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_USCALED
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_SSCALED
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_UINT
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_SINT
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // R8G8B8A8_SRGB
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_UNORM
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_SNORM
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_USCALED
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_SSCALED
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_UINT
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_SINT
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // B8G8R8A8_SRGB
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_UNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_SNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_USCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_SSCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_UINT_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_SINT_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, true, &[]), // A8B8G8R8_SRGB_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_UNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_SNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_USCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_SSCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_UINT_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2R10G10B10_SINT_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_UNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_SNORM_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_USCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_SSCALED_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_UINT_PACK32
    row(4, [1, 1, 1], 0, false, 0b1111, false, &[]), // A2B10G10R10_SINT_PACK32
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_UNORM
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_SNORM
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_USCALED
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_SSCALED
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_UINT
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_SINT
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_SFLOAT
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_UNORM
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_SNORM
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_USCALED
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_SSCALED
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_UINT
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_SINT
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_SFLOAT
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_SNORM
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_USCALED
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_SSCALED
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_UINT
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_SINT
    row(6, [1, 1, 1], 0, false, 0b0111, true, &[]), // R16G16B16_SFLOAT
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_UNORM
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_SNORM
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_USCALED
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_SSCALED
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_UINT
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_SINT
    row(8, [1, 1, 1], 0, false, 0b1111, true, &[]), // R16G16B16A16_SFLOAT
    row(4, [1, 1, 1], 0, false, 0b0001, true, &[]), // R32_UINT
    row(4, [1, 1, 1], 0, false, 0b0001, true, &[]), // R32_SINT
    row(4, [1, 1, 1], 0, false, 0b0001, true, &[]), // R32_SFLOAT
    row(8, [1, 1, 1], 0, false, 0b0011, true, &[]), // R32G32_UINT
    row(8, [1, 1, 1], 0, false, 0b0011, true, &[]), // R32G32_SINT
    row(8, [1, 1, 1], 0, false, 0b0011, true, &[]), // R32G32_SFLOAT
    row(12, [1, 1, 1], 0, false, 0b0111, true, &[]), // R32G32B32_UINT
    row(12, [1, 1, 1], 0, false, 0b0111, true, &[]), // R32G32B32_SINT
    row(12, [1, 1, 1], 0, false, 0b0111, true, &[]), // R32G32B32_SFLOAT
    row(16, [1, 1, 1], 0, false, 0b1111, true, &[]), // R32G32B32A32_UINT
    row(16, [1, 1, 1], 0, false, 0b1111, true, &[]), // R32G32B32A32_SINT
    row(16, [1, 1, 1], 0, false, 0b1111, true, &[]), // R32G32B32A32_SFLOAT
    row(8, [1, 1, 1], 0, false, 0b0001, true, &[]), // R64_UINT
    row(8, [1, 1, 1], 0, false, 0b0001, true, &[]), // R64_SINT
    row(8, [1, 1, 1], 0, false, 0b0001, true, &[]), // R64_SFLOAT
    row(16, [1, 1, 1], 0, false, 0b0011, true, &[]), // R64G64_UINT
    row(16, [1, 1, 1], 0, false, 0b0011, true, &[]), // R64G64_SINT
    row(16, [1, 1, 1], 0, false, 0b0011, true, &[]), // R64G64_SFLOAT
    row(24, [1, 1, 1], 0, false, 0b0111, true, &[]), // R64G64B64_UINT
    row(24, [1, 1, 1], 0, false, 0b0111, true, &[]), // R64G64B64_SINT
    row(24, [1, 1, 1], 0, false, 0b0111, true, &[]), // R64G64B64_SFLOAT
    row(32, [1, 1, 1], 0, false, 0b1111, true, &[]), // R64G64B64A64_UINT
    row(32, [1, 1, 1], 0, false, 0b1111, true, &[]), // R64G64B64A64_SINT
    row(32, [1, 1, 1], 0, false, 0b1111, true, &[]), // R64G64B64A64_SFLOAT
    row(4, [1, 1, 1], 0, false, 0b0111, false, &[]), // B10G11R11_UFLOAT_PACK32
    row(4, [1, 1, 1], 0, false, 0b0111, false, &[]), // E5B9G9R9_UFLOAT_PACK32
    row(2, [1, 1, 1], 16, false, 0b0000, false, &[]), // D16_UNORM
    row(4, [1, 1, 1], 24, false, 0b0000, false, &[]), // X8_D24_UNORM_PACK32
    row(4, [1, 1, 1], 32, false, 0b0000, false, &[]), // D32_SFLOAT
    row(1, [1, 1, 1], 0, true, 0b0000, false, &[]), // S8_UINT
    row(3, [1, 1, 1], 16, true, 0b0000, false, &[]), // D16_UNORM_S8_UINT
    row(4, [1, 1, 1], 24, true, 0b0000, false, &[]), // D24_UNORM_S8_UINT
    row(5, [1, 1, 1], 32, true, 0b0000, false, &[]), // D32_SFLOAT_S8_UINT
    row(8, [4, 4, 1], 0, false, 0b0111, false, &[]), // BC1_RGB_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0111, false, &[]), // BC1_RGB_SRGB_BLOCK
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC1_RGBA_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC1_RGBA_SRGB_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC2_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC2_SRGB_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC3_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC3_SRGB_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0001, false, &[]), // BC4_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0001, false, &[]), // BC4_SNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0011, false, &[]), // BC5_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0011, false, &[]), // BC5_SNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0111, false, &[]), // BC6H_UFLOAT_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0111, false, &[]), // BC6H_SFLOAT_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC7_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // BC7_SRGB_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0111, false, &[]), // ETC2_R8G8B8_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0111, false, &[]), // ETC2_R8G8B8_SRGB_BLOCK
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // ETC2_R8G8B8A1_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // ETC2_R8G8B8A1_SRGB_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // ETC2_R8G8B8A8_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // ETC2_R8G8B8A8_SRGB_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0001, false, &[]), // EAC_R11_UNORM_BLOCK
    row(8, [4, 4, 1], 0, false, 0b0001, false, &[]), // EAC_R11_SNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0011, false, &[]), // EAC_R11G11_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b0011, false, &[]), // EAC_R11G11_SNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_4x4_UNORM_BLOCK
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_4x4_SRGB_BLOCK
    row(16, [5, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_5x4_UNORM_BLOCK
    row(16, [5, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_5x4_SRGB_BLOCK
    row(16, [5, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_5x5_UNORM_BLOCK
    row(16, [5, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_5x5_SRGB_BLOCK
    row(16, [6, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_6x5_UNORM_BLOCK
    row(16, [6, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_6x5_SRGB_BLOCK
    row(16, [6, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_6x6_UNORM_BLOCK
    row(16, [6, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_6x6_SRGB_BLOCK
    row(16, [8, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_8x5_UNORM_BLOCK
    row(16, [8, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_8x5_SRGB_BLOCK
    row(16, [8, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_8x6_UNORM_BLOCK
    row(16, [8, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_8x6_SRGB_BLOCK
    row(16, [8, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_8x8_UNORM_BLOCK
    row(16, [8, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_8x8_SRGB_BLOCK
    row(16, [10, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_10x5_UNORM_BLOCK
    row(16, [10, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_10x5_SRGB_BLOCK
    row(16, [10, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_10x6_UNORM_BLOCK
    row(16, [10, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_10x6_SRGB_BLOCK
    row(16, [10, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_10x8_UNORM_BLOCK
    row(16, [10, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_10x8_SRGB_BLOCK
    row(16, [10, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_10x10_UNORM_BLOCK
    row(16, [10, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_10x10_SRGB_BLOCK
    row(16, [12, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_12x10_UNORM_BLOCK
    row(16, [12, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_12x10_SRGB_BLOCK
    row(16, [12, 12, 1], 0, false, 0b1111, false, &[]), // ASTC_12x12_UNORM_BLOCK
    row(16, [12, 12, 1], 0, false, 0b1111, false, &[]), // ASTC_12x12_SRGB_BLOCK
    row(8, [8, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC1_2BPP_UNORM_BLOCK_IMG
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC1_4BPP_UNORM_BLOCK_IMG
    row(8, [8, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC2_2BPP_UNORM_BLOCK_IMG
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC2_4BPP_UNORM_BLOCK_IMG
    row(8, [8, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC1_2BPP_SRGB_BLOCK_IMG
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC1_4BPP_SRGB_BLOCK_IMG
    row(8, [8, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC2_2BPP_SRGB_BLOCK_IMG
    row(8, [4, 4, 1], 0, false, 0b1111, false, &[]), // PVRTC2_4BPP_SRGB_BLOCK_IMG
    row(16, [4, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_4x4_SFLOAT_BLOCK
    row(16, [5, 4, 1], 0, false, 0b1111, false, &[]), // ASTC_5x4_SFLOAT_BLOCK
    row(16, [5, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_5x5_SFLOAT_BLOCK
    row(16, [6, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_6x5_SFLOAT_BLOCK
    row(16, [6, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_6x6_SFLOAT_BLOCK
    row(16, [8, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_8x5_SFLOAT_BLOCK
    row(16, [8, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_8x6_SFLOAT_BLOCK
    row(16, [8, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_8x8_SFLOAT_BLOCK
    row(16, [10, 5, 1], 0, false, 0b1111, false, &[]), // ASTC_10x5_SFLOAT_BLOCK
    row(16, [10, 6, 1], 0, false, 0b1111, false, &[]), // ASTC_10x6_SFLOAT_BLOCK
    row(16, [10, 8, 1], 0, false, 0b1111, false, &[]), // ASTC_10x8_SFLOAT_BLOCK
    row(16, [10, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_10x10_SFLOAT_BLOCK
    row(16, [12, 10, 1], 0, false, 0b1111, false, &[]), // ASTC_12x10_SFLOAT_BLOCK
    row(16, [12, 12, 1], 0, false, 0b1111, false, &[]), // ASTC_12x12_SFLOAT_BLOCK
    row(4, [2, 1, 1], 0, false, 0b0111, false, &[]), // G8B8G8R8_422_UNORM
    row(4, [2, 1, 1], 0, false, 0b0111, false, &[]), // B8G8R8G8_422_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(2, 2, 1), plane(2, 2, 1)]), // G8_B8_R8_3PLANE_420_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(2, 2, 2)]), // G8_B8R8_2PLANE_420_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(2, 1, 1), plane(2, 1, 1)]), // G8_B8_R8_3PLANE_422_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(2, 1, 2)]), // G8_B8R8_2PLANE_422_UNORM
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(1, 1, 1), plane(1, 1, 1)]), // G8_B8_R8_3PLANE_444_UNORM
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R10X6_UNORM_PACK16
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R10X6G10X6_UNORM_2PACK16
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R10X6G10X6B10X6A10X6_UNORM_4PACK16
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // G10X6B10X6G10X6R10X6_422_UNORM_4PACK16
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // B10X6G10X6R10X6G10X6_422_UNORM_4PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 2), plane(2, 2, 2)]), // G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 4)]), // G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 2), plane(2, 1, 2)]), // G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 4)]), // G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 2), plane(1, 1, 2)]), // G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R12X4_UNORM_PACK16
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R12X4G12X4_UNORM_2PACK16
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R12X4G12X4B12X4A12X4_UNORM_4PACK16
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // G12X4B12X4G12X4R12X4_422_UNORM_4PACK16
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // B12X4G12X4R12X4G12X4_422_UNORM_4PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 2), plane(2, 2, 2)]), // G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 4)]), // G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 2), plane(2, 1, 2)]), // G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 4)]), // G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 2), plane(1, 1, 2)]), // G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // G16B16G16R16_422_UNORM
    row(8, [2, 1, 1], 0, false, 0b0111, false, &[]), // B16G16R16G16_422_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 2), plane(2, 2, 2)]), // G16_B16_R16_3PLANE_420_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 4)]), // G16_B16R16_2PLANE_420_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 2), plane(2, 1, 2)]), // G16_B16_R16_3PLANE_422_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 4)]), // G16_B16R16_2PLANE_422_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 2), plane(1, 1, 2)]), // G16_B16_R16_3PLANE_444_UNORM
    row(16, [3, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_3x3x3_UNORM_BLOCK_EXT
    row(16, [3, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_3x3x3_SRGB_BLOCK_EXT
    row(16, [3, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_3x3x3_SFLOAT_BLOCK_EXT
    row(16, [4, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_4x3x3_UNORM_BLOCK_EXT
    row(16, [4, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_4x3x3_SRGB_BLOCK_EXT
    row(16, [4, 3, 3], 0, false, 0b1111, false, &[]), // ASTC_4x3x3_SFLOAT_BLOCK_EXT
    row(16, [4, 4, 3], 0, false, 0b1111, false, &[]), // ASTC_4x4x3_UNORM_BLOCK_EXT
    row(16, [4, 4, 3], 0, false, 0b1111, false, &[]), // ASTC_4x4x3_SRGB_BLOCK_EXT
    row(16, [4, 4, 3], 0, false, 0b1111, false, &[]), // ASTC_4x4x3_SFLOAT_BLOCK_EXT
    row(16, [4, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_4x4x4_UNORM_BLOCK_EXT
    row(16, [4, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_4x4x4_SRGB_BLOCK_EXT
    row(16, [4, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_4x4x4_SFLOAT_BLOCK_EXT
    row(16, [5, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_5x4x4_UNORM_BLOCK_EXT
    row(16, [5, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_5x4x4_SRGB_BLOCK_EXT
    row(16, [5, 4, 4], 0, false, 0b1111, false, &[]), // ASTC_5x4x4_SFLOAT_BLOCK_EXT
    row(16, [5, 5, 4], 0, false, 0b1111, false, &[]), // ASTC_5x5x4_UNORM_BLOCK_EXT
    row(16, [5, 5, 4], 0, false, 0b1111, false, &[]), // ASTC_5x5x4_SRGB_BLOCK_EXT
    row(16, [5, 5, 4], 0, false, 0b1111, false, &[]), // ASTC_5x5x4_SFLOAT_BLOCK_EXT
    row(16, [5, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_5x5x5_UNORM_BLOCK_EXT
    row(16, [5, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_5x5x5_SRGB_BLOCK_EXT
    row(16, [5, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_5x5x5_SFLOAT_BLOCK_EXT
    row(16, [6, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_6x5x5_UNORM_BLOCK_EXT
    row(16, [6, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_6x5x5_SRGB_BLOCK_EXT
    row(16, [6, 5, 5], 0, false, 0b1111, false, &[]), // ASTC_6x5x5_SFLOAT_BLOCK_EXT
    row(16, [6, 6, 5], 0, false, 0b1111, false, &[]), // ASTC_6x6x5_UNORM_BLOCK_EXT
    row(16, [6, 6, 5], 0, false, 0b1111, false, &[]), // ASTC_6x6x5_SRGB_BLOCK_EXT
    row(16, [6, 6, 5], 0, false, 0b1111, false, &[]), // ASTC_6x6x5_SFLOAT_BLOCK_EXT
    row(16, [6, 6, 6], 0, false, 0b1111, false, &[]), // ASTC_6x6x6_UNORM_BLOCK_EXT
    row(16, [6, 6, 6], 0, false, 0b1111, false, &[]), // ASTC_6x6x6_SRGB_BLOCK_EXT
    row(16, [6, 6, 6], 0, false, 0b1111, false, &[]), // ASTC_6x6x6_SFLOAT_BLOCK_EXT
    row(3, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 1), plane(1, 1, 2)]), // G8_B8R8_2PLANE_444_UNORM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 4)]), // G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 4)]), // G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(1, 1, 4)]), // G16_B16R16_2PLANE_444_UNORM
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // A4R4G4B4_UNORM_PACK16
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // A4B4G4R4_UNORM_PACK16
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_BOOL_ARM
    row(2, [1, 1, 1], 0, false, 0b0001, true, &[]), // R16_SFLOAT_FPENCODING_BFLOAT16_ARM
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM
    row(1, [1, 1, 1], 0, false, 0b0001, true, &[]), // R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM
    row(4, [1, 1, 1], 0, false, 0b0011, true, &[]), // R16G16_SFIXED5_NV
    row(2, [1, 1, 1], 0, false, 0b1111, false, &[]), // A1B5G5R5_UNORM_PACK16
    row(1, [1, 1, 1], 0, false, 0b1000, true, &[]), // A8_UNORM
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R10X6_UINT_PACK16_ARM
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R10X6G10X6_UINT_2PACK16_ARM
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R12X4_UINT_PACK16_ARM
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R12X4G12X4_UINT_2PACK16_ARM
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R14X2_UINT_PACK16_ARM
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R14X2G14X2_UINT_2PACK16_ARM
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM
    row(2, [1, 1, 1], 0, false, 0b0001, false, &[]), // R14X2_UNORM_PACK16_ARM
    row(4, [1, 1, 1], 0, false, 0b0011, false, &[]), // R14X2G14X2_UNORM_2PACK16_ARM
    row(8, [1, 1, 1], 0, false, 0b1111, false, &[]), // R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 2, 4)]), // G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM
    row(6, [1, 1, 1], 0, false, 0b0111, false, &[plane(1, 1, 2), plane(2, 1, 4)]), // G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM
];
