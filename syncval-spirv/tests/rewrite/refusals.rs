//! A module that cannot be rewritten gets a reason, and none gets a panic.

use ash::vk::ShaderStageFlags as Stage;
use syncval_spirv::exact::{Instrumented, Options, instrument};

use crate::exercise::exercise;
use crate::{modules_in, read, repository};

fn sample(name: &str) -> Vec<u32> {
    read(&repository().join(format!("tests/shaders/logged/{name}.spv")))
}

fn rewrite(words: &[u32], offset: u32) -> Result<Instrumented, String> {
    instrument(words, "main", Stage::COMPUTE, &Options::new(offset)).map_err(|it| it.to_string())
}

#[test]
fn a_malformed_or_huge_module_is_refused_with_its_reason() {
    let words = sample("indices.comp");
    let reason = |words: &[u32]| rewrite(words, 120).unwrap_err();
    assert_eq!(reason(&words[..words.len() - 1]), "the SPIR-V is truncated");
    assert_eq!(reason(&words[1..]), "the code does not start with SPIR-V's magic number");
    assert_eq!(
        reason(&sample("cutout.frag")),
        "the SPIR-V has no COMPUTE entry point named \"main\""
    );
    assert_eq!(
        reason(&vec![0; 5 << 20]),
        "the shader is too large to rewrite: it is past 4194304 words"
    );

    let with_bound = |bound| [&words[..3], &[bound], &words[4..]].concat();
    assert!(reason(&with_bound(20)).ends_with("is malformed"));
    assert_eq!(
        reason(&with_bound(4_194_300)),
        "the shader is too large to rewrite: it is past 4194303 ids"
    );
}

#[test]
fn only_push_constants_that_are_used_are_in_the_way() {
    let words = sample("halves.comp");
    let at = |offset| instrument(&words, "main", Stage::COMPUTE, &Options::new(offset).int64(true));
    assert!(at(16).is_ok());
    assert_eq!(
        at(8).unwrap_err().to_string(),
        "the shader's push constants leave no 8 bytes free at offset 8"
    );
}

#[test]
fn addresses_of_small_types_need_int64() {
    assert_eq!(
        rewrite(&sample("halves.comp"), 120).unwrap_err(),
        "the shader uses addresses of 8- or 16-bit data, and shaderInt64 is off"
    );
}

#[test]
fn byte_order_makes_no_difference() {
    let words = sample("layouts.comp");
    let swapped: Vec<_> = words.iter().map(|word| word.swap_bytes()).collect();
    assert_eq!(rewrite(&swapped, 120).unwrap().words, rewrite(&words, 120).unwrap().words);
}

/// `SYNCVAL_MUTANTS` sets how many are made of each module.
#[test]
fn no_mutant_panics() {
    let mutants = std::env::var("SYNCVAL_MUTANTS").map_or(30, |count| count.parse().unwrap());
    let mut state = 1u64;
    let mut below = |end: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % end
    };
    let (mut rewritten, mut accesses) = (0, 0);
    for path in modules_in(&repository().join("tests/shaders/logged")) {
        let words = read(&path);
        for _ in 0..mutants {
            let mut mutant = words.clone();
            for _ in 0..=below(3) {
                let at = below(mutant.len());
                mutant[at] = match below(4) {
                    0 => below(words[3] as usize) as u32,
                    1 => words[below(words.len())],
                    2 => [0, 1, 1 << 31, u32::MAX][below(4)],
                    _ => mutant[at] ^ 1 << below(32),
                };
            }
            let counts = exercise(&mutant);
            (rewritten, accesses) = (rewritten + counts.0, accesses + counts.1);
        }
    }
    assert!(rewritten > mutants && accesses > mutants, "too few mutants got past the parser");
}
