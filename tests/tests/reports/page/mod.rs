//! The report page, in headless Chromium. Some tests leave screenshots in their scratch folders.

mod browser;
mod findings;
mod navigation;
mod picture;
mod programs;

/// Asserts that `text` holds each of `parts`, in that order.
#[track_caller]
fn assert_holds(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest = rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in turn in: {text}")).1;
    }
}
