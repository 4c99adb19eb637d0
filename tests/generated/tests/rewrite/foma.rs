//! Runs foma, in the folder that has the lists.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, process::Command};

const FOLDER: &str = env!("OUT_DIR");

/// A transducer that foma has compiled, by the name of its file.
pub struct Foma(String);

fn run(command: &str) -> String {
    let output = Command::new("sh").args(["-c", command]).current_dir(FOLDER).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

impl Foma {
    pub fn of_fixture(name: &str) -> Self {
        Self::of_script(
            name,
            &fs::read_to_string(format!("{}/../fixtures/{name}.foma", env!("CARGO_MANIFEST_DIR")))
                .unwrap(),
        )
    }

    pub fn of_regex(regex: &str) -> Self {
        Self::of_script("random", &format!("regex {regex};\nsave stack random.bin\n"))
    }

    fn of_script(name: &str, script: &str) -> Self {
        fs::write(format!("{FOLDER}/{name}.foma"), script).unwrap();
        run(&format!("rm -f {name}.bin && foma -q -f {name}.foma"));
        Self(name.into())
    }

    /// The outputs of each input that has any: from the lexical side `down`, or else up.
    pub fn look_up<'a>(
        &self,
        down: bool,
        inputs: impl Iterator<Item = &'a String>,
    ) -> BTreeMap<String, BTreeSet<String>> {
        let (Self(name), option) = (self, if down { "-i" } else { "" });
        fs::write(
            format!("{FOLDER}/{name}.in"),
            String::from_iter(inputs.flat_map(|input| [input, "\n"])),
        )
        .unwrap();
        let (text, mut all) =
            (run(&format!("flookup {option} {name}.bin <{name}.in")), BTreeMap::new());
        for (input, output) in
            text.lines().filter_map(|it| it.split_once('\t')).filter(|it| it.1 != "+?")
        {
            all.entry(input.into()).or_insert_with(BTreeSet::new).insert(output.into());
        }
        all
    }
}
