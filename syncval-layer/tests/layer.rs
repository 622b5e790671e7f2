//! The layer under the real loader, on lavapipe.

#![allow(missing_docs, clippy::undocumented_unsafe_blocks)]

#[path = "../../syncval-ash/tests/plumbing/app.rs"]
mod app;

use std::ffi::{CStr, c_char};
use std::process::Command;
use std::sync::atomic::Ordering::Relaxed;

use app::{App, Listener, RACE};
use ash::ext::debug_utils;
use ash::vk;
use syncval_ash::SyncDevice;
use syncval_tests::{CHECKER as LAYER, KHRONOS, entry};

/// An instance under the layer, its messenger, and what one chained to its creation heard.
fn start(settings: &[(&CStr, &CStr, &CStr)]) -> (ash::Instance, &'static Listener, Vec<String>) {
    let values: Vec<*const c_char> = settings.iter().map(|setting| setting.2.as_ptr()).collect();
    let settings =
        settings.iter().zip(&values).map(|(&(layer, key, _), value)| vk::LayerSettingEXT {
            ty: vk::LayerSettingTypeEXT::STRING,
            value_count: 1,
            p_values: std::ptr::from_ref(value).cast(),
            ..vk::LayerSettingEXT::default().layer_name(layer).setting_name(key)
        });
    let settings: Vec<_> = settings.collect();
    let mut settings = vk::LayerSettingsCreateInfoEXT::default().settings(&settings);
    let early = Listener::new();
    let mut chained = early.info();
    let layers = [LAYER.as_ptr()];
    // Loaders from before VK_EXT_layer_settings refuse its name, yet pass its structure on.
    let extensions = [debug_utils::NAME, ash::ext::validation_features::NAME].map(CStr::as_ptr);
    let info = vk::InstanceCreateInfo::default()
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions)
        .push_next(&mut settings)
        .push_next(&mut chained);
    let instance = unsafe { entry().create_instance(&info, None) }.unwrap();
    let listener = Listener::attach(&entry(), &instance);
    let early = early.take().into_iter().filter(|message| message.id == "SYNCVAL-NOTICE");
    (instance, listener, early.map(|message| message.text).collect())
}

#[test]
fn a_message_names_its_objects_and_labels() {
    let (instance, listener, _) = start(&[]);
    let app = App::new(&app::plain_device(&instance));
    let utils = debug_utils::Device::new(&instance, &app.device);
    let label = |name| vk::DebugUtilsLabelEXT::default().label_name(name);
    let name = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(app.buffer);
    let cb = app.begin();
    unsafe {
        utils.set_debug_utils_object_name(&name.object_name(c"particles")).unwrap();
        utils.queue_begin_debug_utils_label(app.queue, &label(c"frame"));
        utils.cmd_begin_debug_utils_label(cb, &label(c"outer"));
        utils.cmd_begin_debug_utils_label(cb, &label(c"inner"));
    }
    app.fill(cb);
    app.submit_fill().unwrap();
    app.submit(cb).unwrap();
    app.wait();

    let [message] = &listener.take()[..] else { panic!("expected one message") };
    assert_eq!(message.id, RACE);
    assert_eq!(message.object_names, ["particles"]);
    assert_eq!(message.queue_labels, ["frame"]);
    assert_eq!(message.labels, ["outer", "inner"]);
    assert!(message.text.contains("outer::inner"), "{}", message.text);
}

#[test]
fn in_blocking_mode_a_messenger_refuses_the_call_at_fault() {
    let (instance, listener, _) =
        start(&[(LAYER, c"mode", c"blocking"), (LAYER, c"repeats", c"1")]);
    listener.refuses.store(true, Relaxed);
    let app = App::new(&app::plain_device(&instance));
    let cb = app.begin();
    app.fill(cb);
    app.fill(cb);
    assert_eq!(listener.take_ids(), [RACE]);
    assert_eq!(app.submit(cb), Ok(()));
    assert_eq!(app.submit_fill(), Err(vk::Result::ERROR_VALIDATION_FAILED_EXT));
    assert_eq!(listener.take_ids(), [RACE]);
    app.wait();
    assert_eq!(app.submit_fill(), Ok(()));
    app.wait();
}

#[test]
fn instances_keep_their_own_settings_and_messengers() {
    let off = (KHRONOS, c"syncval_submit_time_validation", c"false");
    let heard = [start(&[off]), start(&[])].map(|(instance, listener, _)| {
        let app = App::new(&app::plain_device(&instance));
        (0..2).for_each(|_| app.submit_fill().unwrap());
        app.wait();
        unsafe { app.device.destroy_device(None) };
        listener.take_ids()
    });
    assert_eq!(heard, [vec![], vec![RACE]]);
}

#[test]
fn a_bad_setting_goes_to_the_messenger_chained_to_the_create_info() {
    let (_, _, early) = start(&[(LAYER, c"mode", c"fast")]);
    assert!(matches!(&early[..], [text] if text.contains("`mode` is \"fast\"")), "{early:?}");
}

#[test]
fn a_sync_device_is_checked_once_with_its_lines_and_the_instances_settings() {
    let (instance, listener, _) = start(&[(LAYER, c"mode", c"blocking")]);
    let physical = app::physical_device(&instance);
    let create =
        |info: &vk::DeviceCreateInfo| unsafe { SyncDevice::new(&instance, physical, info, None) };
    let device = app::with_device_info(&[], create).unwrap();
    let app = App::new(&device);
    let cb = app.begin();
    app.fill(cb);
    unsafe { device.cmd_fill_buffer(cb, app.buffer, 0, 4, 0) };

    let [message] = &listener.take()[..] else { panic!("expected one message") };
    assert!(message.text.contains("layer.rs"), "{}", message.text);
    app.submit(cb).unwrap();
    app.wait();
    unsafe { device.destroy_device(None) };
    assert_eq!((device.take_hazards().len(), listener.take().len()), (1, 0));
}

#[test]
fn with_no_messenger_reports_go_to_stderr_as_the_environment_says() {
    const CHILD: &str = "LAYER_TEST_CHILD";
    if std::env::var_os(CHILD).is_some() {
        let layers = [LAYER.as_ptr()];
        let info = vk::InstanceCreateInfo::default().enabled_layer_names(&layers);
        let instance = unsafe { entry().create_instance(&info, None) }.unwrap();
        let app = App::new(&app::plain_device(&instance));
        let cb = app.begin();
        for _ in 0..3 {
            app.fill(cb);
            eprintln!("<filled>");
        }
        app.submit(cb).unwrap();
        return app.wait();
    }
    // `current_exe` is the dynamic linker when the tests are started through one.
    let child = Command::new(std::env::args_os().next().unwrap())
        .args(["with_no_messenger", "--nocapture"])
        .envs([(CHILD, "1"), ("SYNCVAL_MODE", "blocking"), ("SYNCVAL_REPEATS", "1")])
        .output()
        .unwrap();
    let stderr = String::from_utf8_lossy(&child.stderr);
    let reports = stderr.split("<filled>").map(|during| during.matches(RACE).count());
    assert_eq!(reports.collect::<Vec<_>>(), [0, 1, 1, 0], "{stderr}");
}
