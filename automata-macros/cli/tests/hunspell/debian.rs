//! Debian's dictionaries, against Hunspell's library.

use crate::library::Hunspell;
use crate::support::{cases, edited, file, rules};
use automata_compiler::{Rule, Rules};
use fastrand::Rng;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{fs, time::Instant};

/// Stems with the affixes that their flags name, whatever the conditions and the other directives say.
fn forms(rng: &mut Rng, aff: &str, dic: &str, count: usize) -> Vec<String> {
    let (mut affixes, mut aliases) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
    for line in aff.lines() {
        match Vec::from_iter(line.split_whitespace())[..] {
            ["AF", flags, ..] => aliases.push(flags),
            [kind @ ("PFX" | "SFX"), flag, stripped, added, _, ..] => {
                let (added, flags) = added.split_once('/').unwrap_or((added, ""));
                let [stripped, added] = [stripped, added].map(|it| if it == "0" { "" } else { it });
                affixes.entry(flag.to_owned()).or_default().push((kind, stripped, added, flags));
            }
            _ => {}
        }
    }
    let spelling =
        aff.lines().find_map(|line| line.strip_prefix("FLAG")).unwrap_or_default().trim();
    let split = |flags: &str| -> Vec<String> {
        let flags = flags
            .parse()
            .ok()
            .and_then(|alias: usize| aliases.get(alias).copied())
            .unwrap_or(flags);
        match spelling {
            "num" => flags.split(',').map(String::from).collect(),
            _ => Vec::from_iter(flags.chars())
                .chunks(1 + usize::from(spelling == "long"))
                .map(String::from_iter)
                .collect(),
        }
    };
    let entries =
        Vec::from_iter(dic.lines().skip(1).filter_map(|line| line.split(['\t', ' ']).next()));
    let form = |_| {
        let entry = entries[rng.usize(..entries.len())];
        let (stem, flags) = entry.split_once('/').unwrap_or((entry, ""));
        let (mut word, mut flags) = (stem.to_owned(), split(flags));
        for _ in 0..rng.usize(..4).min(3 * flags.len()) {
            let rules =
                affixes.get(&flags.swap_remove(rng.usize(..flags.len()))).map_or(&[][..], |it| it);
            let put_on = |&(kind, stripped, added, flags): &(&str, &str, &str, _)| match kind {
                "PFX" => Some((added.to_owned() + word.strip_prefix(stripped)?, flags)),
                _ => Some((word.strip_suffix(stripped)?.to_owned() + added, flags)),
            };
            if let Some((next, more)) =
                (0..rules.len().min(20)).find_map(|_| put_on(&rules[rng.usize(..rules.len())]))
            {
                word = next;
                flags.extend(split(more));
            }
            flags.push(String::new());
        }
        word
    };
    (0..count).map(form).collect()
}

/// The words on which the two differ, and how many were compared.
fn differences(
    ours: &Rule,
    theirs: &Hunspell,
    words: impl Iterator<Item = String>,
) -> (Vec<String>, usize) {
    let words = BTreeSet::from_iter(words.flat_map(|word| cases(&word, theirs.is_turkic)));
    let answers =
        Vec::from_iter(words.iter().filter_map(|word| Some((word, theirs.accepts(word)?))));
    let wrong = answers.iter().filter(|(word, expected)| ours.matches(word) != *expected);
    (
        wrong
            .map(|(word, expected)| format!("{}{word}", if *expected { "-" } else { "+" }))
            .collect(),
        answers.len(),
    )
}

/// The same for forms, our own words and a text, all also with an edit; and for made-up compounds.
fn compare(
    test: &str,
    dic: &Path,
    ours: &Rule,
    ignored: &[&str],
    text: &str,
    count: usize,
) -> [(Vec<String>, usize); 2] {
    let (theirs, rng) = (Hunspell::new(test, dic, ignored), &mut Rng::with_seed(1));
    let [aff, entries] = [&dic.with_extension("aff"), dic]
        .map(|it| theirs.encoding.decode(&fs::read(it).unwrap()).0.into_owned());
    let tokens = BTreeSet::from_iter(
        text.split(|it: char| !it.is_alphanumeric() && !"'’-".contains(it)).map(String::from),
    );
    let forms = forms(rng, &aff, &entries, count);
    let (mut words, letters) = (
        Vec::from_iter(forms.iter().cloned().chain(tokens)),
        Vec::from_iter(forms.concat().chars()),
    );
    words.extend(Vec::from_iter(words.iter().map(|word| edited(rng, word, &letters))));
    let mut pick = || forms[rng.usize(..forms.len())].clone();
    let joined = (0..count / 2).map(|at| {
        pick()
            + &pick().to_lowercase()
            + &if at % 4 == 0 { pick().to_lowercase() } else { String::new() }
    });
    [
        differences(ours, &theirs, words.into_iter()),
        differences(ours, &theirs, joined.chain(ours.samples(1).take(count / 4))),
    ]
}

fn assert_is_exact(name: &str, text: &str) {
    let dic = PathBuf::from(format!("/usr/share/hunspell/{name}.dic"));
    let rules = rules(name, &dic, "").unwrap();
    let text = fs::read_to_string(text).unwrap();
    let [(real, count), (made_up, joined)] =
        compare(name, &dic, &rules.rule("f").unwrap(), &[], &text, 20_000);
    println!(
        "{name}: {} of {count} words differ, and {} of {joined} made-up compounds",
        real.len(),
        made_up.len()
    );
    assert!(real.is_empty(), "{real:?}");
    assert!(made_up.len() * 10_000 <= joined, "{made_up:?}");
}

#[test]
#[ignore = "needs libhunspell, hunspell-{en-us,es,ru} and fortunes{,-es,-ru}"]
fn english_spanish_and_russian_are_exact() {
    assert_is_exact("en_US", "/usr/share/games/fortunes/science");
    assert_is_exact("es_ES", "/usr/share/games/fortunes/es/refranes.fortunes");
    assert_is_exact("ru_RU", "/usr/share/games/fortunes/ru/2001.03");
}

#[test]
#[ignore = "needs libhunspell, hunspell-de-de and fortunes-de"]
fn german_is_exact() {
    assert_is_exact("de_DE", "/usr/share/games/fortunes/de/witze");
}

#[test]
#[ignore = "needs libhunspell, hunspell-{fr-classical,tr} and vim-runtime"]
fn french_and_turkish_are_exact() {
    assert_is_exact("fr", "/usr/share/vim/vim90/tutor/tutor.fr.utf-8");
    assert_is_exact("tr_TR", "/usr/share/vim/vim90/tutor/tutor.tr.utf-8");
}

#[test]
#[ignore = "needs hunspell-es"]
fn a_form_has_its_entries_as_values() {
    let item = r#"static M: Map<&str> = hunspell("/usr/share/hunspell/es_ES.dic", compounds = false, capitals = false);"#;
    let rules = Rules::from_file(file("values", "a.dfa", item)).unwrap();
    assert_eq!(rules.rule("M").unwrap().values("cantábamos"), ["cantar"]);
}

/// Prints what becomes of each dictionary in the folder `AUTOMATA_DICTIONARIES`, or of those in `AUTOMATA_NAMES`.
#[test]
#[ignore = "a survey, which needs libhunspell and a folder of dictionaries"]
fn survey() {
    let Some(folder) = std::env::var_os("AUTOMATA_DICTIONARIES") else {
        return println!("SKIPPED, as no folder is given");
    };
    let paths =
        BTreeSet::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    for dic in paths
        .iter()
        .filter(|path| path.extension().is_some_and(|it| it == "dic") && !path.is_symlink())
    {
        let name = dic.file_stem().unwrap().to_str().unwrap();
        if std::env::var("AUTOMATA_NAMES").is_ok_and(|names| names.split(',').all(|it| it != name))
        {
            continue;
        }
        for (options, ignored) in [
            ("", &[][..]),
            (", compounds = false", &["COMPOUND"]),
            (", compounds = false, capitals = false", &[]),
        ] {
            let start = Instant::now();
            let rules = rules(name, dic, options);
            print!("{name}{options}: {:.1?}, ", start.elapsed());
            let Ok(rules) = rules.inspect_err(|error| {
                println!("{}", error.messages()[0].text.lines().next().unwrap())
            }) else {
                continue;
            };
            let states = rules.summaries()[0].size.unwrap().0;
            let compared = (!options.contains("capitals"))
                .then(|| compare(name, dic, &rules.rule("f").unwrap(), ignored, "", 5000));
            let shown = compared.iter().flatten().map(|(wrong, count)| {
                format!("; {} of {count} {:?}", wrong.len(), &wrong[..wrong.len().min(4)])
            });
            println!("{states} states{}", String::from_iter(shown));
            break;
        }
    }
}
