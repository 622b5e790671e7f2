//! Accesses through buffer device addresses.

use syncval_tests::*;

/// Dispatches a shader that loads through the first address, stores through the second and leaves
/// the third alone.
#[track_caller]
fn copy_through(cmd: Cmd, buffers: [Buffer; 3]) {
    let program = cmd.gpu.compute(shader!("pointer_copy.comp"), &[]);
    for (offset, buffer) in [0, 8, 16].into_iter().zip(buffers) {
        cmd.push(program, offset, &cmd.gpu.address(buffer).to_ne_bytes());
    }
    cmd.dispatch(program);
}

fn three(gpu: &Gpu) -> [Buffer; 3] {
    gpu.buffers(["source", "target", "unused"])
}

fn declare(cmd: Cmd, buffer: Buffer, Scope(stages, access): Scope) {
    // SAFETY: the command buffer is recording on this thread.
    unsafe {
        cmd.gpu.cmd_declare_access(cmd.raw, buffer.raw, buffer.offset, buffer.size, stages, access)
    };
}

fn possible(id: &'static str) -> Expect {
    Expect::warning(id, Doubt::PossibleAccess)
}

#[test]
fn a_load_through_a_pushed_address_is_a_possible_read() {
    pair(
        possible(READ_AFTER_WRITE).on("source").role(Role::Pointer(0)).scope(COMPUTE_READ),
        |gpu, mended| {
            let (cmd, [source, target, unused]) = (gpu.begin(), three(gpu));
            cmd.fill(if mended { unused } else { source });
            copy_through(cmd, [source.rest(256), target, unused]);
            cmd.run();
        },
    );
}

#[test]
fn a_store_through_a_pushed_address_is_a_possible_write() {
    pair(possible(READ_AFTER_WRITE).on("target").prior_scope(COMPUTE_WRITE), |gpu, mended| {
        let (cmd, buffers @ [source, target, _]) = (gpu.begin(), three(gpu));
        copy_through(cmd, buffers);
        cmd.read(if mended { source } else { target });
        cmd.run();
    });
}

#[test]
fn each_dispatch_follows_the_addresses_pushed_before_it() {
    pair(possible(WRITE_AFTER_WRITE).on("target"), |gpu, mended| {
        let (cmd, [source, target, unused]) = (gpu.begin(), three(gpu));
        copy_through(cmd, [source, target, unused]);
        copy_through(cmd, if mended { [source, unused, target] } else { [source, target, unused] });
        cmd.run();
    });
}

#[test]
fn a_declared_access_is_exact() {
    let race = Expect::error(READ_AFTER_WRITE).on("source").role(Role::Declared(0)).bytes(0..4);
    pair(race, |gpu, mended| {
        let (cmd, buffers @ [source, ..]) = (gpu.begin(), three(gpu));
        cmd.fill(source.rest(if mended { 4 } else { 0 }));
        declare(cmd, source.bytes(0..4), COMPUTE_READ);
        copy_through(cmd, buffers);
        cmd.run();
    });
}

#[test]
fn a_declaration_is_for_the_next_dispatch_only() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("extra"), |gpu, mended| {
        let (cmd, extra) = (gpu.begin(), gpu.buffer("extra"));
        declare(cmd, extra, COMPUTE_WRITE);
        copy_through(cmd, three(gpu));
        if !mended {
            declare(cmd, extra, COMPUTE_WRITE);
        }
        copy_through(cmd, three(gpu));
        cmd.run();
    });
}

/// Dispatches a shader that stores through an address that it finds in a buffer.
fn store_through_table(cmd: Cmd, target: Buffer) {
    let (table, address) = (cmd.gpu.buffer("table"), cmd.gpu.address(target));
    cmd.gpu.write(table, &[address as u32, (address >> 32) as u32]);
    cmd.compute(shader!("pointer_in_buffer.comp"), &[storage(table)]);
}

#[test]
fn an_address_in_memory_is_checked_once_declared() {
    pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, mended| {
        let (cmd, target) = (gpu.begin(), gpu.buffer("target"));
        declare(cmd, target.rest(0), COMPUTE_WRITE);
        store_through_table(cmd, target);
        if mended {
            cmd.barrier(COMPUTE_WRITE, COPY_READ);
        }
        cmd.read(target);
        cmd.run();
    });
}

#[test]
fn an_undeclared_address_in_memory_is_named_as_unchecked() {
    for mode in MODES {
        let outcome = Setup::default().run(mode, |gpu| {
            let cmd = gpu.begin();
            (0..2).for_each(|_| store_through_table(cmd, gpu.buffer("target")));
            cmd.run();
        });
        let unchecked = outcome.unwrap().unchecked;
        assert!(
            matches!(&unchecked[..], [it] if it.contains("cmd_declare_access")),
            "{unchecked:?}"
        );
    }
}
