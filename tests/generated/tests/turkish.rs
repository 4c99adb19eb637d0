//! The analyser of the example `nouns`, over 23,395 roots, against the same grammar in foma.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, process::Command};

include!(concat!(env!("OUT_DIR"), "/turkish.rs"));

const FOLDER: &str = env!("OUT_DIR");

fn run(command: &str) -> String {
    let output = Command::new("sh").args(["-c", command]).current_dir(FOLDER).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// What `flookup` gives for each input that has any output.
fn look_up(options: &str, inputs: &BTreeSet<String>) -> BTreeMap<String, Vec<String>> {
    let lines: String = inputs.iter().flat_map(|input| [input, "\n"]).collect();
    fs::write(format!("{FOLDER}/inputs.txt"), lines).unwrap();
    let (text, mut all) =
        (run(&format!("flookup {options} nouns.bin <inputs.txt")), BTreeMap::new());
    for (input, output) in
        text.lines().filter_map(|it| it.split_once('\t')).filter(|it| it.1 != "+?")
    {
        all.entry(input.into()).or_insert_with(Vec::new).push(output.into());
    }
    all
}

fn gloss(Noun { lemma, number, possessor, case }: Noun) -> String {
    let tags = format!("+{number:?}+{possessor:?}+{case:?}").replace("+None", "");
    lemma.to_owned() + &tags.replace("Some(", "").replace(')', "")
}

/// Every form of one root in forty, as foma spells them.
fn paradigms() -> Vec<String> {
    let mut glosses: BTreeSet<_> =
        ROOTS.iter().step_by(40).map(|root| root.value().to_owned()).collect();
    for tags in ["Pl", "P1sg P2sg P3sg P1pl P2pl", "Acc Dat Loc Abl Gen Ins"] {
        for gloss in glosses.clone() {
            glosses.extend(tags.split(' ').map(|tag| format!("{gloss}+{tag}")));
        }
    }
    look_up("-i", &glosses).into_values().flatten().collect()
}

#[test]
#[ignore = "needs ../shared, foma and hunspell-tr"]
fn every_word_has_the_readings_that_foma_gives() {
    assert!(ROOTS.len() > 23_395, "../shared was missing when this was built");
    run(concat!("foma -q -f ", env!("CARGO_MANIFEST_DIR"), "/../fixtures/turkish-nouns.foma"));
    let dictionary = fs::read_to_string("/usr/share/hunspell/tr_TR.dic").unwrap();
    let listed = dictionary.lines().filter_map(|line| line.split('/').next()).map(String::from);
    let words: BTreeSet<_> = listed.chain(paradigms()).collect();
    let mut expected = look_up("", &words);
    let ambiguous = expected.values().filter(|readings| readings.len() > 1).count();
    assert!(ambiguous > 10_000 && expected.len() + 10_000 < words.len());
    println!("{} words, {} with a reading, {ambiguous} with several", words.len(), expected.len());
    for word in &words {
        let mut theirs = expected.remove(word).unwrap_or_default();
        let mut ours: Vec<_> = Noun::parse_all(word).map(gloss).collect();
        assert_eq!(Noun::parse(word).map(gloss).as_ref(), ours.first(), "{word}");
        ours.sort();
        theirs.sort();
        assert_eq!(ours, theirs, "{word}");
    }
}
