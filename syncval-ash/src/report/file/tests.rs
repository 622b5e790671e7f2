//! Writers that change their items at random, against what a plain merge would hold.

use super::*;

/// Each item is a text of some length.
#[derive(Default)]
struct Lengths(PerList<Vec<usize>>);

impl Section for Lengths {
    fn totals(&self) -> Tally {
        Tally { errors: self.0[List::Hazards].len() as u64, warnings: 0 }
    }

    fn has_details(&self) -> bool {
        true
    }

    fn is_finished(&self) -> bool {
        false
    }

    fn len(&self, list: List) -> Option<usize> {
        Some(self.0[list].len())
    }

    fn revision(&self, list: List, index: usize) -> u64 {
        self.0[list].get(index).map_or(0, |&length| length as u64)
    }

    fn item(&self, list: List, index: usize) -> Value {
        json!({ "text": "<é,".repeat(self.0[list].get(index).copied().unwrap_or(0)) })
    }
}

fn scratch(name: &str) -> PathBuf {
    let folder = std::env::temp_dir().join(format!("syncval-{}-{name}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    folder.join(name)
}

fn read(file: &ReportFile) -> Value {
    serde_json::from_str(file.form.data(&file.read().unwrap())).unwrap()
}

#[test]
fn the_file_holds_each_writers_latest_items_whatever_was_done_to_it() {
    const LISTS: [List; 2] = [List::Hazards, List::Advice];
    for name in ["random.json", "random.html"] {
        let mut state = 0x2545_f491_4f6c_dd1d_u64;
        let mut below = |limit: usize| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) as usize % limit
        };
        let path = scratch(name);
        let mut writers = [(); 3].map(|()| (ReportFile::new(&path).unwrap(), Lengths::default()));
        for step in 0..600 {
            let (file, section) = &mut writers[below(3)];
            for _ in 0..below(4) {
                let items = &mut section.0[LISTS[below(2)]];
                match below(8) {
                    0..3 => items.push(below(200)),
                    3..7 if !items.is_empty() => {
                        let index = below(items.len());
                        items[index] = below(400);
                    }
                    _ => items.truncate(below(items.len() + 1)),
                }
            }
            file.write(section).unwrap();

            let report = read(file);
            if let Ok(spare) = fs::read_to_string(path.with_file_name(format!(".{name}.spare"))) {
                assert!(spare == file.read().unwrap(), "step {step} of {name}");
            }
            if below(30) == 0 {
                // As another program would leave it.
                let (before, after) = file.form.frame();
                fs::write(&path, [before, &file.form.spell(&report), after].concat()).unwrap();
            }
            for (file, section) in &writers {
                for list in LISTS {
                    let items = report[list.name()].as_array().unwrap().iter();
                    let own = items.filter(|item| item["writer"] == file.writer.id);
                    let mut found: Vec<_> =
                        own.map(|item| item["text"].as_str().unwrap().len() / 4).collect();
                    let mut expected = section.0[list].clone();
                    [&mut found, &mut expected].into_iter().for_each(|it| it.sort_unstable());
                    assert_eq!(found, expected, "step {step} of {name}");
                }
            }
            assert_eq!(report["errors"], report["hazards"].as_array().unwrap().len());
        }
        fs::remove_dir_all(path.parent().unwrap()).unwrap();
    }
}

/// Leaves a large report with 50 errors, as a writer does that dies in the middle of a write.
fn crash_in_a_write(path: &Path, writer: &str) {
    let (mut first, mut section) = (ReportFile::new(path).unwrap(), Lengths::default());
    for count in [49, 50] {
        section.0[List::Hazards] = vec![100; count];
        first.write(&section).unwrap();
    }
    let sheet = Sheet::open(path, Form::Json).unwrap();
    let mut editor = sheet.edit(writer, section.totals(), &PerList::default()).unwrap();
    editor.append(List::Hazards, "{\"half of an it", 20).unwrap();
    std::mem::forget(editor);
}

#[test]
fn a_crash_in_the_middle_of_a_write_leaves_the_last_whole_report() {
    let path = scratch("crashed.json");
    crash_in_a_write(&path, "any");
    let mut second = ReportFile::new(&path).unwrap();
    assert_eq!(read(&second)["hazards"].as_array().unwrap().len(), 50);
    second.write(&Lengths::default()).unwrap();
    assert_eq!(read(&second)["failures"], json!([]));
    fs::remove_dir_all(path.parent().unwrap()).unwrap();
}

#[test]
fn without_hard_links_a_file_that_a_crash_has_torn_does_not_become_a_clean_one() {
    let path = scratch("torn.json");
    // No link can be made under a name that is taken.
    fs::create_dir(path.with_file_name(".syncval-unlinked.tmp")).unwrap();
    crash_in_a_write(&path, "unlinked");

    let mut second = ReportFile::new(&path).unwrap();
    second.write(&Lengths::default()).unwrap();
    assert_eq!(read(&second)["failures"][0]["text"], DAMAGED);
    fs::remove_dir_all(path.parent().unwrap()).unwrap();
}
