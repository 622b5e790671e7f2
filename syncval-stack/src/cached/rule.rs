//! How to get from a frame to its caller's, by a module's `.eh_frame`.

use addr2line::gimli::{
    BaseAddresses, CfaRule, EhFrame, EhFrameHdr, NativeEndian, Pointer, RegisterRule,
    UnwindContext, UnwindSection, X86_64,
};

/// Where a frame's top is. The return address lies just below it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rule {
    /// The top is this far above the stack pointer or, with `from_fp`, the frame pointer.
    pub(super) size: u32,
    pub(super) from_fp: bool,
    /// How far below the top the caller's frame pointer is saved, or zero if it is unchanged.
    pub(super) saved_fp: u16,
}

impl Rule {
    /// The rule at `address`. `bytes_from` gives the module's bytes from an address on, and `header`
    /// is that of `.eh_frame_hdr`. Signal frames and the like, whose rules are programs, have none.
    pub(super) fn find<'a>(
        address: usize,
        header: usize,
        bytes_from: impl Fn(usize) -> Option<&'a [u8]>,
    ) -> Option<Self> {
        let bases = BaseAddresses::default().set_eh_frame_hdr(header as u64);
        let header = EhFrameHdr::new(bytes_from(header)?, NativeEndian).parse(&bases, 8).ok()?;
        let Pointer::Direct(start) = header.eh_frame_ptr() else { return None };
        let (frames, bases) =
            (EhFrame::new(bytes_from(start as usize)?, NativeEndian), bases.set_eh_frame(start));
        let (table, mut context) = (header.table()?, UnwindContext::new());
        let row = table
            .unwind_info_for_address(
                &frames,
                &bases,
                &mut context,
                address as u64,
                EhFrame::cie_from_offset,
            )
            .ok()?;

        let &CfaRule::RegisterAndOffset { register, offset } = row.cfa() else { return None };
        let saved_fp = match row.register(X86_64::RBP) {
            None | Some(RegisterRule::SameValue) => 0,
            Some(RegisterRule::Offset(offset)) => offset.checked_neg()?.try_into().ok()?,
            Some(_) => return None,
        };
        let is_plain = [X86_64::RSP, X86_64::RBP].contains(&register)
            && row.register(X86_64::RA) == Some(RegisterRule::Offset(-8));
        let (size, from_fp) = (offset.try_into().ok()?, register == X86_64::RBP);
        is_plain.then_some(Self { size, from_fp, saved_fp })
    }
}
