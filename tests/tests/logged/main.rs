//! What rewritten shaders log, to the byte. The tests play the part of the hooks: they rewrite the
//! shader, push the header's address and read the pool themselves.

mod buffers;
mod images;
mod log;
mod pool;
