//! Assembles a shader that makes given accesses.

use ash::vk;

use crate::program::{How, Stages, Use};

// Opcodes.
const MEMORY_MODEL: u32 = 14;
const ENTRY_POINT: u32 = 15;
const EXECUTION_MODE: u32 = 16;
const CAPABILITY: u32 = 17;
const TYPE_VOID: u32 = 19;
const TYPE_INT: u32 = 21;
const TYPE_VECTOR: u32 = 23;
const TYPE_IMAGE: u32 = 25;
const TYPE_ARRAY: u32 = 28;
const TYPE_STRUCT: u32 = 30;
const TYPE_POINTER: u32 = 32;
const TYPE_FUNCTION: u32 = 33;
const CONSTANT: u32 = 43;
const CONSTANT_NULL: u32 = 46;
const FUNCTION: u32 = 54;
const FUNCTION_END: u32 = 56;
const VARIABLE: u32 = 59;
const LOAD: u32 = 61;
const STORE: u32 = 62;
const ACCESS_CHAIN: u32 = 65;
const DECORATE: u32 = 71;
const MEMBER_DECORATE: u32 = 72;
const IMAGE_FETCH: u32 = 95;
const IMAGE_READ: u32 = 98;
const IMAGE_WRITE: u32 = 99;
const ATOMIC_ADD: u32 = 234;
const LABEL: u32 = 248;
const RETURN: u32 = 253;

// Storage classes.
const UNIFORM_CONSTANT: u32 = 0;
const INPUT: u32 = 1;
const UNIFORM: u32 = 2;
const OUTPUT: u32 = 3;
const PUSH_CONSTANT: u32 = 9;
const STORAGE_BUFFER: u32 = 12;

// Decorations.
const BLOCK: u32 = 2;
const LOCATION: u32 = 30;
const BINDING: u32 = 33;
const DESCRIPTOR_SET: u32 = 34;
const OFFSET: u32 = 35;
const INPUT_ATTACHMENT_INDEX: u32 = 43;

/// The type and the length of the binding behind a use, if it goes through descriptors.
pub fn descriptor(it: &Use) -> Option<(vk::DescriptorType, u32)> {
    Some(match it.how {
        How::Indirect | How::Indices | How::Vertices => return None,
        How::Uniform => (vk::DescriptorType::UNIFORM_BUFFER, 1),
        How::Sample => (vk::DescriptorType::SAMPLED_IMAGE, 1),
        How::Input => (vk::DescriptorType::INPUT_ATTACHMENT, 1),
        How::MaybeLoad | How::MaybeStore => (vk::DescriptorType::STORAGE_BUFFER, 2),
        _ if it.part.resource().is_buffer() => (vk::DescriptorType::STORAGE_BUFFER, 1),
        _ => (vk::DescriptorType::STORAGE_IMAGE, 1),
    })
}

#[derive(Default)]
struct Module {
    last_id: u32,
    decorations: Vec<u32>,
    globals: Vec<u32>,
    body: Vec<u32>,
    types: Vec<(u32, Vec<u32>, u32)>,
}

fn emit(section: &mut Vec<u32>, opcode: u32, operands: &[u32]) {
    section.push((operands.len() as u32 + 1) << 16 | opcode);
    section.extend(operands);
}

impl Module {
    fn id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    fn ty(&mut self, opcode: u32, operands: &[u32]) -> u32 {
        if let Some(known) = self.types.iter().find(|it| it.0 == opcode && it.1 == operands) {
            return known.2;
        }
        let id = self.id();
        self.types.push((opcode, operands.to_vec(), id));
        emit(&mut self.globals, opcode, &[&[id], operands].concat());
        id
    }

    fn global(&mut self, opcode: u32, ty: u32, operands: &[u32]) -> u32 {
        let id = self.id();
        emit(&mut self.globals, opcode, &[&[ty, id], operands].concat());
        id
    }

    fn value(&mut self, opcode: u32, ty: u32, operands: &[u32]) -> u32 {
        let id = self.id();
        emit(&mut self.body, opcode, &[&[ty, id], operands].concat());
        id
    }

    fn variable(&mut self, class: u32, ty: u32, decorations: &[(u32, u32)]) -> u32 {
        let pointer = self.ty(TYPE_POINTER, &[class, ty]);
        let variable = self.global(VARIABLE, pointer, &[class]);
        for &(decoration, value) in decorations {
            emit(&mut self.decorations, DECORATE, &[variable, decoration, value]);
        }
        variable
    }

    fn uint(&mut self) -> u32 {
        self.ty(TYPE_INT, &[32, 0])
    }

    /// A type of vector, and its zero.
    fn vector(&mut self, len: u32) -> (u32, u32) {
        let uint = self.uint();
        let ty = self.ty(TYPE_VECTOR, &[uint, len]);
        (ty, self.global(CONSTANT_NULL, ty, &[]))
    }

    fn use_image(&mut self, how: How, slot: &[(u32, u32)]) {
        let uint = self.uint();
        // The dimension, depth, arrayed, multisampled, sampled and format operands.
        let (shape, input_index) = match how {
            How::Sample => ([1, 0, 1, 0, 1, 0], None),
            How::Input => ([6, 0, 0, 0, 2, 0], Some((INPUT_ATTACHMENT_INDEX, 0))),
            _ => ([1, 0, 1, 0, 2, 33], None),
        };
        let ty = self.ty(TYPE_IMAGE, &[&[uint][..], &shape].concat());
        let variable =
            self.variable(UNIFORM_CONSTANT, ty, &[slot, input_index.as_slice()].concat());
        let image = self.value(LOAD, ty, &[variable]);
        let ((_, position), (texel, black)) = (self.vector(2 + shape[2]), self.vector(4));
        match how {
            How::Sample => _ = self.value(IMAGE_FETCH, texel, &[image, position]),
            How::Store => emit(&mut self.body, IMAGE_WRITE, &[image, position, black]),
            _ => _ = self.value(IMAGE_READ, texel, &[image, position]),
        }
    }

    fn use_buffer(&mut self, how: How, block: u32, computed_index: u32, slot: &[(u32, u32)]) {
        let uint = self.uint();
        let [zero, one, two] = [0, 1, 2].map(|value| self.global(CONSTANT, uint, &[value]));
        let class = if how == How::Uniform { UNIFORM } else { STORAGE_BUFFER };
        let path = if matches!(how, How::MaybeLoad | How::MaybeStore) {
            let array = self.ty(TYPE_ARRAY, &[block, two]);
            vec![self.variable(class, array, slot), computed_index, zero]
        } else {
            vec![self.variable(class, block, slot), zero]
        };
        let pointer = self.ty(TYPE_POINTER, &[class, uint]);
        let word = self.value(ACCESS_CHAIN, pointer, &path);
        if matches!(how, How::Uniform | How::Load | How::LoadStore | How::MaybeLoad) {
            self.value(LOAD, uint, &[word]);
        }
        if matches!(how, How::Store | How::LoadStore | How::MaybeStore) {
            emit(&mut self.body, STORE, &[word, one]);
        }
        if how == How::Atomic {
            let (device_scope, relaxed) = (one, zero);
            self.value(ATOMIC_ADD, uint, &[word, device_scope, relaxed, one]);
        }
    }
}

/// A shader that makes those of `uses` that are in `stage`, each at the binding of its index. A
/// vertex shader also reads attribute 0 if there is one, and a fragment shader writes colour 0.
pub fn assemble(stage: Stages, uses: &[Use]) -> Vec<u32> {
    let mut module = Module::default();
    let (void, uint) = (module.ty(TYPE_VOID, &[]), module.uint());
    let signature = module.ty(TYPE_FUNCTION, &[void]);
    let block = module.ty(TYPE_STRUCT, &[uint]);
    emit(&mut module.decorations, DECORATE, &[block, BLOCK]);
    emit(&mut module.decorations, MEMBER_DECORATE, &[block, 0, OFFSET, 0]);
    let (main, label) = (module.value(FUNCTION, void, &[0, signature]), module.id());
    emit(&mut module.body, LABEL, &[label]);

    let path = [module.variable(PUSH_CONSTANT, block, &[]), module.global(CONSTANT, uint, &[0])];
    let pointer = module.ty(TYPE_POINTER, &[PUSH_CONSTANT, uint]);
    let pushed = module.value(ACCESS_CHAIN, pointer, &path);
    let computed_index = module.value(LOAD, uint, &[pushed]);
    for (binding, it) in (0..).zip(uses).filter(|(_, it)| it.stage == stage) {
        let slot = [(DESCRIPTOR_SET, 0), (BINDING, binding)];
        if it.part.resource().is_buffer() {
            module.use_buffer(it.how, block, computed_index, &slot);
        } else {
            module.use_image(it.how, &slot);
        }
    }

    let mut interface = Vec::new();
    let (model, mode) = match stage {
        Stages::VERTEX_SHADER => {
            if uses.iter().any(|it| it.how == How::Vertices) {
                interface.push(module.variable(INPUT, uint, &[(LOCATION, 0)]));
                module.value(LOAD, uint, &interface);
            }
            (0, vec![])
        }
        Stages::FRAGMENT_SHADER => {
            let (texel, black) = module.vector(4);
            interface.push(module.variable(OUTPUT, texel, &[(LOCATION, 0)]));
            emit(&mut module.body, STORE, &[interface[0], black]);
            let origin_upper_left = vec![main, 7];
            (4, origin_upper_left)
        }
        _ => {
            let local_size = vec![main, 17, 1, 1, 1];
            (5, local_size)
        }
    };
    emit(&mut module.body, RETURN, &[]);
    emit(&mut module.body, FUNCTION_END, &[]);

    let mut words = vec![0x0723_0203, 0x0001_0300, 0, module.id(), 0];
    let (shader, input_attachment) = (1, 40);
    emit(&mut words, CAPABILITY, &[shader]);
    emit(&mut words, CAPABILITY, &[input_attachment]);
    emit(&mut words, MEMORY_MODEL, &[0, 1]);
    let entry = [model, main, u32::from_le_bytes(*b"main"), 0];
    emit(&mut words, ENTRY_POINT, &[&entry[..], &interface].concat());
    if !mode.is_empty() {
        emit(&mut words, EXECUTION_MODE, &mode);
    }
    [words, module.decorations, module.globals, module.body].concat()
}
