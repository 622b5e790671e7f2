//! Buffers are tracked to the byte, however they are bound.

use syncval_tests::*;

#[test]
fn one_shared_byte_is_a_race() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(100..101), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data.bytes(3..101));
        cmd.write(data.bytes(if mended { 101..200 } else { 100..200 }));
        cmd.run();
    });
}
