//! Running the programs under another checker.
//!
//! `SYNCVAL_TEST_PEER` names a layer. Each program then runs once under it and nothing is asserted.
//! The file that `SYNCVAL_TEST_PEER_LOG` names gets a line for each run, with four fields between
//! tabs: the test, the variant, the ids that the test expects and the ids that the layer gave.
//!
//! Our own layer leaves a `SyncDevice` to check itself, so to try it build this crate with
//! `--no-default-features`, which makes the device a plain one.

use std::ffi::{CString, c_void};
use std::sync::Mutex;

use ash::vk;

use crate::Expect;
use crate::run::{append_to_file_in, test_name};

pub(crate) struct Peer {
    pub layer: CString,
    ids: Mutex<Vec<String>>,
}

impl Peer {
    /// Boxed, as the messenger keeps its address.
    pub fn from_environment() -> Option<Box<Self>> {
        let layer = CString::new(std::env::var("SYNCVAL_TEST_PEER").ok()?).unwrap();
        Some(Box::new(Self { layer, ids: Mutex::default() }))
    }

    pub fn messenger_info(&self) -> vk::DebugUtilsMessengerCreateInfoEXT<'_> {
        use vk::DebugUtilsMessageSeverityFlagsEXT as Severity;
        vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Severity::ERROR | Severity::WARNING)
            .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
            .pfn_user_callback(Some(collect))
            .user_data(std::ptr::from_ref(self).cast_mut().cast())
    }

    pub fn log(&self, variant: &str, expected: &[Expect]) {
        let expected: Vec<_> = expected.iter().map(|expect| expect.id).collect();
        let (expected, found) = (expected.join(" "), self.ids.lock().unwrap().join(" "));
        let line = format!("{}\t{variant}\t{expected}\t{found}\n", test_name());
        append_to_file_in("SYNCVAL_TEST_PEER_LOG", &line);
    }
}

unsafe extern "system" fn collect(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    peer: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the message is valid during the call, and the peer outlives its messenger.
    let (id, message, peer) = unsafe {
        ((*data).message_id_name_as_c_str(), (*data).message_as_c_str(), &*peer.cast::<Peer>())
    };
    eprintln!("{}", message.unwrap_or_default().to_string_lossy());
    peer.ids.lock().unwrap().push(id.unwrap_or_default().to_string_lossy().into_owned());
    vk::FALSE
}
