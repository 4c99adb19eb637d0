//! An `.aff`, a zero and a `.dic` are refused, or have a language, of which each option only takes words away.
#![no_main]

use automata_compiler::{Assertions, Rules};
use std::{env, fs, process};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = env::temp_dir().join(format!("automata-fuzz-{}", process::id()));
    let (aff, dic) = bytes.split_at(bytes.iter().position(|&byte| byte == 0).unwrap_or(0));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("a.aff"), aff).unwrap();
    fs::write(folder.join("a.dic"), [b"1\n", dic.get(1..).unwrap_or_default()].concat()).unwrap();
    let read = |item: &str, options: &str| {
        let source = format!(
            "#[dfa(allow_empty, max_states = 500)] {item} = hunspell({:?}{options});",
            folder.join("a.dic")
        );
        fs::write(folder.join("a.dfa"), source).unwrap();
        Rules::read(folder.join("a.dfa"), Assertions::Check).ok()
    };
    let (all, listed) =
        (read("fn F", ""), read("static F: Map<&str>", ", compounds = false, capitals = false"));
    if let (Some(all), Some(listed)) = (all, listed) {
        let (all, listed) = (all.rule("F").unwrap(), listed.rule("F").unwrap());
        for word in listed.samples(1).take(20) {
            assert!(all.matches(&word) && !listed.values(&word).is_empty(), "{word:?}");
        }
    }
    fs::remove_dir_all(&folder).unwrap();
});
