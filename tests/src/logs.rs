//! What the checker writes through `log`.

use std::sync::Mutex;

use log::{Level, LevelFilter, Log, Metadata, Record};

struct Collector(Mutex<Vec<(Level, String)>>);

static COLLECTOR: Collector = Collector(Mutex::new(Vec::new()));

impl Log for Collector {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.target().starts_with("syncval")
    }

    fn log(&self, record: &Record<'_>) {
        if self.enabled(record.metadata()) {
            let entry = (record.level(), record.args().to_string());
            self.0.lock().unwrap().push(entry);
        }
    }

    fn flush(&self) {}
}

pub(crate) fn collect_logs() {
    if log::set_logger(&COLLECTOR).is_ok() {
        log::set_max_level(LevelFilter::Info);
    }
}

/// Takes the log records that hold `text`. All tests share one log, so look for something that only
/// yours can have caused, such as a resource's name.
pub fn take_logged(text: &str) -> Vec<(Level, String)> {
    COLLECTOR.0.lock().unwrap().extract_if(.., |(_, message)| message.contains(text)).collect()
}
