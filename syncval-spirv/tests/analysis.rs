//! What the SPIR-V reader makes of sound, damaged and oversized modules.

mod shaders;

use ash::vk::ShaderStageFlags as Stage;
use shaders::Sample;
use spirv::Op;
use syncval_spirv::analysis::Element::{Computed, Constant};
use syncval_spirv::analysis::{
    DescriptorUse, Element, Limit, Module, Ops, SamplerSource, ShaderUse, SpirvError, UseDetail,
};

const ATOMIC: Ops = Ops::ATOMIC_LOAD.union(Ops::ATOMIC_STORE);

fn read_as(sample: Sample, words: &[u32]) -> Result<ShaderUse, SpirvError> {
    Module::parse(words)?.entry_point(sample.entry_point, sample.stage, &[])
}

fn read(sample: Sample, specialization: &[(u32, u64)]) -> ShaderUse {
    let module = Module::parse(&sample.words()).unwrap();
    let usage = module.entry_point(sample.entry_point, sample.stage, specialization).unwrap();
    assert!(!usage.untraced_descriptors);
    usage
}

fn at(binding: u32, element: Element, ops: Ops) -> DescriptorUse {
    DescriptorUse { set: 0, binding, element, ops, components: 0xF, certain: true }
}

fn plain(binding: u32, ops: Ops) -> DescriptorUse {
    at(binding, Constant(0), ops)
}

#[test]
fn buffers_count_only_for_what_is_done_to_them() {
    let by_modf = DescriptorUse { set: 1, ..plain(0, Ops::STORE) };
    let expected = [plain(0, Ops::LOAD), plain(1, Ops::STORE), plain(2, ATOMIC), by_modf];
    assert_eq!(read(shaders::BUFFERS, &[]).descriptors, expected);
}

#[test]
fn images_are_followed_through_each_call_down_to_their_components() {
    let load = |binding, components| DescriptorUse { components, ..plain(binding, Ops::LOAD) };
    let expected = [
        load(0, 0xF),
        load(1, 0b0011),
        load(4, 0b0100),
        load(5, 0b1001),
        plain(6, Ops::STORE),
        plain(7, ATOMIC),
    ];
    assert_eq!(read(shaders::IMAGES, &[]).descriptors, expected);
}

/// One fact of each descriptor that is used, in the order of their bindings.
fn details<T>(sample: Sample, specialization: &[(u32, u64)], fact: fn(&UseDetail) -> T) -> Vec<T> {
    let module = Module::parse(&sample.words()).unwrap();
    let analysis = module.analyse(sample.entry_point, sample.stage, specialization).unwrap();
    analysis.details.iter().map(fact).collect()
}

#[test]
fn an_access_is_coherent_by_its_scope_by_a_fence_or_by_a_decoration() {
    let coherent = |fenced| details(shaders::SCOPES, &[(0, fenced)], |it| it.coherent);
    assert_eq!(coherent(0), [true, false, false, false, true, true]);
    assert_eq!(coherent(1), [true, true, false, true, true, true]);
    let decorated = details(shaders::INTERLOCK, &[], |it| it.coherent);
    assert_eq!(decorated, [false, true, false, false, true]);
}

#[test]
fn a_use_is_interlocked_if_all_of_it_is() {
    let interlocked = details(shaders::INTERLOCK, &[], |it| it.interlocked);
    assert_eq!(interlocked, [false, true, true, false, false]);
}

#[test]
fn a_runtime_sized_array_has_one_element_at_least() {
    let least = details(shaders::SCOPES, &[], |it| it.least_bytes);
    assert_eq!(least, [None, None, None, None, None, Some(32)]);
}

#[test]
fn mip_levels_are_known_from_constants_and_one_sampler() {
    let levels = details(shaders::LEVELS, &[], |it| {
        (it.levels.fetched, it.levels.sampled.map(|it| (it.sampler, it.lods())))
    });
    let (any, separate) =
        ([f32::MIN, f32::MAX], SamplerSource::Separate { set: 0, binding: 6, element: 1 });
    let expected = [
        (0, Some((SamplerSource::Combined, any))),
        (0, Some((SamplerSource::Combined, [1.5, 3.0]))),
        (0b101, None),
        (u32::MAX, None),
        (0, Some((separate, any))),
        (u32::MAX, None),
    ];
    assert_eq!(levels, expected);
}

#[test]
fn a_separate_sampler_is_listed_apart() {
    let module = Module::parse(&shaders::IMAGES.words()).unwrap();
    let analysis = module.analyse("main", Stage::FRAGMENT, &[]).unwrap();
    assert_eq!(analysis.samplers, [plain(2, Ops::LOAD)]);
}

#[test]
fn an_index_stays_constant_through_locals_calls_and_specialization() {
    for (specialization, element) in [(&[][..], 3), (&[(0, 3)], 7)] {
        let expected = [
            at(0, Constant(3), Ops::STORE),
            at(1, Constant(element), Ops::STORE),
            at(2, Constant(2), Ops::LOAD),
            at(2, Constant(5), Ops::LOAD),
            at(3, Computed, Ops::STORE),
            at(4, Computed, Ops::LOAD),
        ];
        assert_eq!(read(shaders::ARRAYS, specialization).descriptors, expected);
    }
}

#[test]
fn a_branch_that_is_never_taken_does_not_count() {
    let bindings = |specialization: &[_]| -> Vec<u32> {
        read(shaders::BRANCHES, specialization)
            .descriptors
            .iter()
            .map(|used| used.binding)
            .collect()
    };
    assert_eq!(bindings(&[]), [3]);
    assert_eq!(bindings(&[(0, 1)]), [0, 3]);
    assert_eq!(bindings(&[(1, 2)]), [1, 3]);
    assert_eq!(bindings(&[(2, 1f32.to_bits().into())]), [2, 3]);
}

#[test]
fn addresses_are_traced_to_push_constants() {
    let usage = read(shaders::ADDRESSES, &[]);
    let pointers: Vec<_> =
        usage.pointers.iter().map(|used| (used.push_constant_offset, used.ops)).collect();
    assert_eq!(
        pointers,
        [(0, Ops::LOAD), (8, Ops::STORE), (16, Ops::LOAD | Ops::STORE), (24, ATOMIC)]
    );
    assert!(!usage.untraced_pointers);
    assert!(read(shaders::ADDRESSES, &[(0, 1)]).untraced_pointers);
}

#[test]
fn a_choice_between_descriptors_is_uncertain() {
    let maybe = |binding| DescriptorUse { set: 3, certain: false, ..plain(binding, Ops::STORE) };
    let flag = DescriptorUse { set: 3, ..plain(2, Ops::ATOMIC_LOAD) };
    assert_eq!(read(shaders::CHOOSE, &[]).descriptors, [maybe(0), maybe(1), flag]);
}

#[test]
fn each_entry_point_has_its_own_accesses() {
    let expected =
        [plain(0, Ops::LOAD), plain(1, Ops::STORE)].map(|used| DescriptorUse { set: 3, ..used });
    assert_eq!(read(shaders::COPY, &[]).descriptors, expected);

    let missing =
        Module::parse(&shaders::COPY.words()).unwrap().entry_point("copy", Stage::VERTEX, &[]);
    assert_eq!(
        missing.unwrap_err().to_string(),
        "the SPIR-V has no VERTEX entry point named \"copy\""
    );
}

#[test]
fn traces_and_queries_load_their_structures() {
    assert_eq!(read(shaders::RAYS, &[]).descriptors, [plain(0, Ops::LOAD), plain(1, Ops::LOAD)]);
}

#[test]
fn locations_and_modes_are_reported() {
    let (vertex, fragment) = (read(shaders::INPUTS, &[]), read(shaders::IMAGES, &[]));
    assert_eq!(vertex.input_locations, 0b1101_0111_1101);
    assert_eq!((vertex.transform_feedback_buffers, vertex.early_fragment_tests), (0b100, false));
    assert_eq!((fragment.output_locations, fragment.early_fragment_tests), (0b1010, true));
    let polygons = [shaders::INPUTS, shaders::LINES, shaders::QUADS]
        .map(|sample| read(sample, &[]).emits_polygons);
    assert_eq!(polygons, [None, Some(false), Some(true)]);
}

#[test]
fn either_endianness_is_read() {
    for &sample in shaders::ALL {
        let swapped: Vec<u32> = sample.words().into_iter().map(u32::swap_bytes).collect();
        assert_eq!(read_as(sample, &swapped), Ok(read(sample, &[])));
    }
}

#[test]
fn a_module_cut_at_any_word_is_refused() {
    for &sample in shaders::ALL {
        let words = sample.words();
        for length in 0..words.len() {
            let error = Module::parse(&words[..length]).unwrap_err().to_string();
            assert!(error.contains("truncated"), "{length} words: {error}");
        }
    }
}

#[test]
fn a_damaged_word_gives_a_sorted_answer_or_one_line() {
    for sample in [shaders::ADDRESSES, shaders::ARRAYS, shaders::CHOOSE] {
        let sound = sample.words();
        for (index, &word) in sound.iter().enumerate() {
            for damaged in [0, word.wrapping_sub(1), word ^ 0x1_0000, u32::MAX] {
                let mut words = sound.clone();
                words[index] = damaged;
                match read_as(sample, &words) {
                    Ok(usage) => {
                        assert!(usage.descriptors.is_sorted_by_key(|used| (used.set, used.binding)))
                    }
                    Err(error) => assert_eq!(error.to_string().lines().count(), 1),
                }
            }
        }
    }
}

/// A compute shader with one storage buffer, whose functions are added word by word.
struct Built(Vec<u32>);

impl Built {
    const VOID: u32 = 1;
    const UINT: u32 = 2;
    const POINTER: u32 = 3;
    const BUFFER: u32 = 4;
    const MAIN: u32 = 100;

    fn new() -> Self {
        let storage = spirv::StorageClass::StorageBuffer as u32;
        let mut module = Self(vec![spirv::MAGIC_NUMBER, 0x1_0300, 0, 1 << 20, 0]);
        module.op(
            Op::EntryPoint,
            &[spirv::ExecutionModel::GLCompute as u32, Self::MAIN, u32::from_le_bytes(*b"main"), 0],
        );
        module.op(Op::Decorate, &[Self::BUFFER, spirv::Decoration::DescriptorSet as u32, 0]);
        module.op(Op::Decorate, &[Self::BUFFER, spirv::Decoration::Binding as u32, 0]);
        module.op(Op::TypeVoid, &[Self::VOID]);
        module.op(Op::TypeInt, &[Self::UINT, 32, 0]);
        module.op(Op::TypePointer, &[Self::POINTER, storage, Self::UINT]);
        module.op(Op::Variable, &[Self::POINTER, Self::BUFFER, storage]);
        module
    }

    fn op(&mut self, op: Op, operands: &[u32]) {
        self.raw(op as u32, operands);
    }

    fn raw(&mut self, opcode: u32, operands: &[u32]) {
        self.0.push((operands.len() as u32 + 1) << 16 | opcode);
        self.0.extend(operands);
    }

    /// Its parameter, a pointer, is `id + 1`. The ids from `id + 3` on are the body's.
    fn function(&mut self, id: u32, body: impl FnOnce(&mut Self)) {
        self.op(Op::Function, &[Self::VOID, id, 0, 0]);
        self.op(Op::FunctionParameter, &[Self::POINTER, id + 1]);
        self.op(Op::Label, &[id + 2]);
        body(self);
        self.op(Op::Return, &[]);
        self.op(Op::FunctionEnd, &[]);
    }

    /// Each function calls the next twice, and the last loads from the buffer.
    fn call_tree(depth: u32) -> Self {
        let mut module = Self::new();
        let last = Self::MAIN + 10 * depth;
        for id in (Self::MAIN..last).step_by(10) {
            let pointer = if id == Self::MAIN { Self::BUFFER } else { id + 1 };
            module.function(id, |body| {
                body.op(Op::FunctionCall, &[Self::VOID, id + 3, id + 10, pointer]);
                body.op(Op::FunctionCall, &[Self::VOID, id + 4, id + 10, pointer]);
            });
        }
        module.function(last, |body| body.op(Op::Load, &[Self::UINT, last + 3, last + 1]));
        module
    }

    fn read(&self) -> Result<ShaderUse, SpirvError> {
        Module::parse(&self.0)?.entry_point("main", Stage::COMPUTE, &[])
    }
}

#[test]
fn an_unknown_opcode_matters_only_if_it_takes_a_descriptor() {
    for (operand, untraced) in [(77, false), (Built::BUFFER, true)] {
        let mut module = Built::new();
        module.function(Built::MAIN, |body| {
            body.raw(0xFFF0, &[operand]);
            body.op(Op::Load, &[Built::UINT, 200, Built::BUFFER]);
        });
        let usage = module.read().unwrap();
        assert_eq!(
            (usage.descriptors, usage.untraced_descriptors),
            (vec![plain(0, Ops::LOAD)], untraced)
        );
    }
}

#[test]
fn an_exponential_tree_of_calls_is_still_read() {
    assert_eq!(Built::call_tree(100).read().unwrap().descriptors, [plain(0, Ops::LOAD)]);
}

#[test]
fn limits_are_errors() {
    assert_eq!(Built::call_tree(300).read(), Err(SpirvError::Limit(Limit::CallDepth)));
    let mut module = Built::call_tree(1);
    module.0[3] = u32::MAX;
    assert_eq!(
        module.read().unwrap_err().to_string(),
        "the SPIR-V is past the limit of 4194303 ids"
    );
    assert_eq!(
        Module::parse(&vec![0; Limit::Words.most() + 1]).unwrap_err(),
        SpirvError::Limit(Limit::Words)
    );
    assert_eq!(Module::parse(&[0; 8]).unwrap_err(), SpirvError::NotSpirv);
}
