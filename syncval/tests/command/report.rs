//! `syncval report` and `baseline`, and `SYNCVAL_REPORT=x.sarif`.

use std::fs::{self, File};
use std::process::Command;

use serde_json::{Value, json};

use crate::rig::{Folder, RACE, Ran, compile, in_checkout};

const HOSTILE: &str =
    "a\n::error::x\r\n  ::stop-commands::y ##[error]z \u{1b}[2J %0A {0} [a](b) \"\\";

fn sample(name: &str) -> String {
    fs::read_to_string(in_checkout("tests/samples").join(name)).unwrap()
}

/// A folder whose `a.json` is the sample with source lines, after `edit`.
fn with_sample(edit: impl FnOnce(&Folder, &mut Value)) -> Folder {
    let (here, mut report) =
        (Folder::new(), serde_json::from_str(&sample("report-v1.json")).unwrap());
    edit(&here, &mut report);
    here.write("a.json", report.to_string());
    here
}

#[track_caller]
fn assert_valid_sarif(here: &Folder, names: &[&str]) {
    let mut judge = Command::new("jsonschema");
    for name in names {
        judge.arg("--instance").arg(here.path(name));
    }
    Ran::of(judge.arg(in_checkout("tests/samples/sarif-schema-2.1.0.json"))).exits(0);
}

fn results(ran: Ran) -> Value {
    serde_json::from_str::<Value>(&ran.stdout).unwrap()["runs"][0]["results"].take()
}

fn place(location: &Value) -> String {
    let location = &location["physicalLocation"];
    let uri = location["artifactLocation"]["uri"].as_str().unwrap();
    format!("{uri}:{}", location["region"]["startLine"])
}

#[test]
fn a_report_of_the_first_release_opens_in_each_form_and_gives_a_baseline() {
    let here = Folder::new();
    here.write("a.json", sample("report-0.1.0.json"));
    here.run("report a.json").exits(1).prints("= resource: buffer `vertices`").prints("1 device;");
    assert_eq!(results(here.run("report a.json --format sarif").exits(1))[0]["ruleId"], RACE);
    here.run("report a.json --format github").exits(1).prints(&format!("::error title={RACE}::"));
    here.write("old.toml", here.run("baseline a.json").exits(0).says("no fingerprints").stdout);
    here.run("run --suppress old.toml PROGRAM name vertices race").exits(0);
    here.run("run --suppress old.toml PROGRAM name indices race").exits(1);
}

#[test]
fn findings_have_both_lines_from_the_top_of_the_repository() {
    let here = with_sample(|here, report| {
        let frame = |file: &str| json!({ "location": { "file": file, "line": 7, "column": 0 } });
        let own = here.path("build/../src/a b,c.cpp");
        let newer = &mut report["hazards"][1];
        newer["id"] = "SYNC-OF-A-LATER-RELEASE".into();
        newer["current"]["shader"] = frame("blur.comp");
        newer["prior"]["location"] = Value::Null;
        newer["prior"]["frames"] =
            json!([frame("/usr/include/vk.hpp"), frame(own.to_str().unwrap())]);
    });
    here.write(".git", "");
    here.write("game/tests/tests/reports/files.rs", "");
    let from_game = |format: &str| {
        let mut command = here.syncval(&format!("report ../a.json --format {format}"));
        Ran::of(command.current_dir(here.path("game"))).exits(1)
    };
    let found = results(from_game("sarif"));
    let lines = |index: usize| {
        let all = ["locations", "relatedLocations"].map(|it| found[index][it].as_array().unwrap());
        Vec::from_iter(all.into_iter().flatten().map(place))
    };
    assert_eq!(
        lines(0),
        [89, 87, 88].map(|line| format!("game/tests/tests/reports/files.rs:{line}"))
    );
    assert_eq!(lines(1), ["blur.comp:7", "src/a%20b%2Cc.cpp:7", "tests/tests/reports/main.rs:40"]);
    assert_eq!(found[0]["partialFingerprints"]["syncvalKey/v1"], "2a39a21941fe56d7");
    from_game("github")
        .prints("::error file=game/tests/tests/reports/files.rs,line=89,col=13,title=SYNC-HAZARD-")
        .prints("::warning file=blur.comp,line=7,title=SYNC-OF-A-LATER-RELEASE::");
}

#[test]
fn hazards_of_one_cause_are_summed_up_together_with_errors_first() {
    let here = with_sample(|_, report| {
        let [error, warning] = [0, 1].map(|index| report["hazards"][index].clone());
        let mut errors = [0, 1, 1].map(|_| error.clone());
        for (error, fingerprint) in errors.iter_mut().zip(["a", "b", "b"]) {
            (error["group"], error["fingerprint"]) = ("g".into(), fingerprint.into());
        }
        report["hazards"] = [warning].into_iter().chain(errors).collect();
        report["groups"] = json!([{ "id": "g", "fix": { "instruction": "mend all" } }]);
    });
    let ran = here.run("report a.json").exits(1).prints("3 errors, 1 warning, 1 silenced");
    ran.prints("(and 1 more of the same cause, 3 times in all)\n  help: mend all\nwarning[");
}

#[test]
fn no_text_of_a_report_injects_anything_and_all_sarif_passes_the_schema() {
    fn poison(value: &mut Value) {
        match value {
            Value::String(text) if text != "error" => *text = format!("{HOSTILE}{text}"),
            Value::Array(items) => items.iter_mut().for_each(poison),
            Value::Object(fields) => fields.values_mut().for_each(poison),
            _ => {}
        }
    }
    let here = with_sample(|_, report| {
        report["unchecked"] = json!([{ "text": "" }]);
        poison(report);
    });
    let text = here.run("report a.json").exits(1).stdout;
    assert!(!text.lines().any(|line| line.trim_start().starts_with("::")), "{text}");
    let github = here.run("report a.json --format github").exits(1).stdout;
    assert_eq!(github.lines().count(), 3, "two hazards and a notice:\n{github}");
    for line in github.lines() {
        let (command, message) = line[2..].split_once("::").unwrap();
        assert!(command.contains("title=") && message.contains("%250A"), "{line}");
    }
    for output in [text, github] {
        assert!(!output.contains(['\r', '\u{1b}']) && !output.contains("##["), "{output}");
    }
    let ran = here.run("report a.json --format sarif").exits(1).prints("{{0}} [a]\\\\(b)");
    here.write("poisoned.sarif", ran.stdout);

    let mut named = here.syncval("run --report live.json --report live.sarif PROGRAM name");
    Ran::of(named.args([HOSTILE, "race"])).exits(1);
    here.write("live.toml", here.run("baseline live.json").exits(0).stdout);
    Ran::of(here.syncval("run --suppress live.toml PROGRAM name").args([HOSTILE, "race"])).exits(0);
    here.run("run --report empty.sarif true").exits(2);
    assert_valid_sarif(&here, &["poisoned.sarif", "live.sarif", "empty.sarif"]);
}

#[test]
fn the_layer_itself_writes_sarif_that_processes_share_and_a_crash_keeps() {
    let here = Folder::new();
    let script = "export SYNCVAL_REPORT=a.sarif; $PROGRAM name a race; rm a.sarif
                  $PROGRAM name b race; $PROGRAM name c race wait crash";
    here.run_script("", script);
    let run = &here.json("a.sarif")["runs"][0];
    let names = run["results"]
        .as_array()
        .unwrap()
        .iter()
        .map(|result| result["message"]["text"].as_str().unwrap().split('`').nth(1).unwrap());
    assert_eq!(Vec::from_iter(names), ["b", "c"]);
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn a_baseline_survives_moved_lines_and_hides_no_new_hazard() {
    let here = Folder::new();
    let source = fs::read_to_string(in_checkout("syncval/tests/command/program.c")).unwrap();
    let build = |source: &str| {
        here.write("game.c", source);
        compile(&here.path("game.c"), &here.path("game"));
    };
    let old = Vec::from_iter((0..40).map(|n| format!("new name mesh{n} race"))).join(" ");
    build(&source);
    here.run(&format!("run --report a.json ./game {old}")).exits(1).says("syncval: 40 errors");
    here.write("old.toml", here.run("baseline a.json").exits(0).stdout);

    build(&format!("\n\n\n{source}"));
    here.run(&format!("run --suppress old.toml ./game {old}")).exits(0).says("40 silenced");
    // The first is an old race on a new resource. The second has an old key, on other lines.
    let new = "new name other race new name mesh0 again";
    let options = "--suppress old.toml --report new.sarif";
    here.run(&format!("run {options} ./game {old} {new}")).exits(1).says(": 2 errors, ");
    let line = source.lines().position(|line| line.contains("BYTES, 4);")).unwrap() + 4;
    let again = &here.json("new.sarif")["runs"][0]["results"][1];
    assert_eq!(place(&again["locations"][0]), format!("game.c:{line}"));
    assert_eq!(place(&again["relatedLocations"][0]), format!("game.c:{}", line - 1));
}

#[test]
fn a_file_that_is_no_whole_report_gets_one_line() {
    let (here, whole) = (Folder::new(), sample("report-0.1.0.json"));
    File::create(here.path("huge.json")).unwrap().set_len(1 << 40).unwrap();
    here.run("report huge.json").refuses(2, "larger than 512 MiB");
    here.run("report none.json").refuses(2, "cannot read none.json: No such file");
    here.run("baseline .").refuses(2, "Is a directory");
    let deep = format!(r#"{{"version": 1, "errors": 0, "hazards": [{}"#, "[".repeat(100_000));
    for (contents, cause) in [
        (&b""[..], "it is empty"),
        (&whole.as_bytes()[..whole.len() / 2], "it is cut off"),
        (deep.as_bytes(), "it is cut off"),
        (b"\x89PNG", "not UTF-8"),
        (b"<!doctype html>", "not a JSON report of syncval"),
        (br#"{"version": "2.1.0", "runs": []}"#, "not a JSON report of syncval"),
        (br#"{"version": 1, "errors": 0, "hazards": [3]}"#, "`hazards[0]` is malformed"),
        (br#"{"version": 2}"#, "it is a report of version 2"),
    ] {
        here.write("a.json", contents);
        here.run("report a.json").refuses(2, cause);
    }
}

#[test]
fn a_report_that_windows_has_passed_on_reads_the_same() {
    let (here, text) = (Folder::new(), format!("\u{feff}{}", sample("report-v1.json")));
    here.write("plain.json", sample("report-v1.json"));
    here.write("marked.json", text.replace('\n', "\r\n"));
    here.write("wide.json", Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
    let read = |name| here.run(&format!("report {name}.json")).exits(1).stdout;
    assert_eq!(["marked", "wide"].map(read), ["plain"; 2].map(read));
}
