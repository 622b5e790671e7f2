//! Suppression files, well-formed and not.

use std::fs;
use std::path::Path;

use syncval_tests::*;

use crate::{race, run, scratch};

/// The buffers that are still reported when `a` and `b` race under these rules.
fn reported(path: &Path, rules: impl AsRef<[u8]>) -> String {
    fs::write(path, rules).unwrap();
    let hazards = run(Config::default().suppress(path), |gpu| {
        race(gpu, "a");
        let (cmd, data) = (gpu.begin(), gpu.buffer("b"));
        cmd.read(data);
        cmd.fill(data);
        cmd.run();
    });
    hazards.iter().map(|hazard| hazard.resource().name.clone().unwrap()).collect()
}

fn rule(fields: &str) -> String {
    format!("version = 1\n\n[[suppress]]\n{fields}\nreason = \"déjà vu\"\n")
}

#[test]
fn each_field_silences_what_it_names_and_no_more() {
    let path = scratch("fields.toml");
    let key = run(Config::default(), |gpu| race(gpu, "a"))[0].key().to_uppercase();
    for (fields, left) in [
        (&*format!("key = '{key}'"), "b"),
        ("id = 'sync-hazard-write_after_read'", "a"),
        ("resource = 'b'", "a"),
        ("label = 'upload'", "b"),
        ("label = 'frame *::upload'", "b"),
        (r"file = 'reports\suppressions.rs'", "a"),
        ("file = 'tests/reports'", ""),
        ("file = 'ain.rs'", "ab"),
        ("resource = 'b'\nlabel = 'upload'", "ab"),
    ] {
        assert_eq!(reported(&path, rule(fields)), left, "{fields}");
    }
}

#[test]
fn a_rule_may_name_the_shader_of_either_access() {
    let path = scratch("shader.toml");
    for (shader, left) in [("blur *", 1), ("main", 0), ("blur", 2)] {
        fs::write(&path, rule(&format!("shader = '{shader}'"))).unwrap();
        let hazards = run(Config::default().suppress(&path), |gpu| {
            for name in ["blur pass", "bloom pass"] {
                let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
                let program = gpu.compute(shader!("store.comp"), &[storage(data)]);
                gpu.name(program.pipeline, name);
                cmd.dispatch(program);
                cmd.read(data);
                cmd.run();
            }
        });
        assert_eq!(hazards.len(), left, "{shader}");
    }
}

#[test]
fn the_summary_counts_what_was_silenced_and_names_unused_rules() {
    let path = scratch("counted.toml");
    reported(&path, rule("resource = '*'") + "[[suppress]]\nlabel = 'gone'\nreason = 'old'");
    let logged: Vec<_> = take_logged("counted.toml").into_iter().map(|(_, text)| text).collect();
    let path = path.display();
    let expected = [
        format!("silenced 2 hazards:\n  2 by {path}:3 (resource = \"*\"): déjà vu"),
        format!("1 unused suppression rule:\n  {path}:6 (label = \"gone\"): old"),
    ];
    assert_eq!(logged, expected);
}

#[test]
fn the_file_works_as_editors_save_it() {
    let path = scratch("saved.toml");
    let plain = rule("resource = 'a'").replace('\n', "\r\n");
    let marked = format!("\u{feff}{plain}");
    for text in [&plain, &marked] {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(reported(&path, &bytes), "b", "{bytes:?}");
        }
    }
}

#[test]
fn a_malformed_file_is_explained_and_silences_nothing() {
    let path = scratch("malformed.toml");
    let after_a_good_rule =
        |more: &[u8]| [rule("resource = 'a'").as_bytes(), b"[[suppress]]\n", more].concat();
    for (rules, complaint) in [
        (after_a_good_rule(b"resouce = 'b'"), ":7:1: unknown field `resouce`"),
        (after_a_good_rule(b"resource = 'b'"), ":6:1: this rule has no `reason`"),
        (after_a_good_rule(b"reason = 'all'"), ":6:1: this rule needs at least one of"),
        (after_a_good_rule(b"resource = 'b"), ":7:14: invalid literal string"),
        (after_a_good_rule("label =\u{a0}'b'".as_bytes()), "no-break space"),
        (after_a_good_rule("label = “b”".as_bytes()), "curly quotes"),
        (after_a_good_rule(b"```"), "Markdown fence"),
        (after_a_good_rule(b"resource = 5"), ":7:12: `resource` must be text"),
        (after_a_good_rule(b"id = 'RAW'"), ":7:6: \"RAW\" is not an id"),
        (after_a_good_rule(b"key = 'abc'"), ":7:7: \"abc\" is not a key"),
        (after_a_good_rule(b"key = '0123456789abcdef-01234567'"), "write `fingerprint = "),
        (after_a_good_rule(b"fingerprint = '0123456789abcdef-0'"), "is not a fingerprint"),
        (after_a_good_rule(br#"file = "src\render.rs""#), ":7:8: a backslash"),
        (after_a_good_rule(b"reason = 'caf\xe9'"), ":7:14: this is not UTF-8"),
        (rule("resource = 'a'").replace("= 1", "= 2").into(), ":1:11: unknown version 2"),
        (Vec::new(), ":1:1: its first line must be `version = 1`"),
    ] {
        assert_eq!(reported(&path, rules), "ab", "{complaint}");
        let logged = take_logged("malformed.toml");
        assert!(matches!(&logged[..], [(_, message)] if message.contains(complaint)), "{logged:?}");
    }
}
