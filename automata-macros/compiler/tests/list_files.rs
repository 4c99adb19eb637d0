//! What `words(..)` makes of files: Hunspell's flags, encodings and normal forms.
#![cfg(feature = "rules")]

#[path = "list_files/dic_entries.rs"]
mod dic_entries;
#[path = "list_files/odd_rows.rs"]
mod odd_rows;
#[path = "rules/support.rs"]
#[allow(dead_code, reason = "only `Package` is used here")]
mod support;

use automata_compiler::{Assertions, Rules};
use automata_runtime::Dfa;
use std::collections::BTreeSet;
use std::process::Command;
use support::Package;

type Words = BTreeSet<String>;

fn set(words: &str) -> Words {
    words.split_whitespace().map(Into::into).collect()
}

fn package(files: &[(&str, &[u8])]) -> Package {
    let package = Package::new();
    for (path, bytes) in files {
        package.write(path, bytes);
    }
    package
}

fn rules(package: &Package, text: &str) -> Result<Rules, String> {
    Rules::read(package.write("rules.dfa", text), Assertions::Check).map_err(|it| it.to_string())
}

/// The language of an expression, and its warnings.
#[track_caller]
fn read(package: &Package, expression: &str) -> (Dfa, String) {
    let rules = rules(package, &format!("let list = {expression};")).unwrap();
    let warnings = rules.warnings().into_iter().map(|warning| warning.text).collect();
    (rules.get("list").unwrap(), warnings)
}

#[track_caller]
fn assert_clean(package: &Package, expression: &str, words: &str) {
    let (list, warnings) = read(package, expression);
    assert_eq!((list.words().collect(), &*warnings), (set(words), ""), "{expression}");
}

#[track_caller]
fn assert_refused(package: &Package, expression: &str, cause: &str) {
    let error = rules(package, &format!("let list = {expression};")).expect_err(expression);
    assert!(error.contains(cause), "{error}");
}

/// What a message says to write.
fn suggestion(message: &str) -> &str {
    message.split_once("write `").and_then(|(_, rest)| rest.split('`').next()).expect(message)
}

#[test]
fn flags_are_spelled_as_the_affix_file_says() {
    let spellings = [
        ("", ["S", "h"], ["S", "Sh", "h"]),
        ("SET UTF-8\nFLAG UTF-8", ["é", "è"], ["é", "éè", "è"]),
        ("\u{FEFF}FLAG long\r\n", ["Ab", "bA"], ["AbAb", "AbbA", "bAbA"]),
        ("FLAG\tnum", ["1", "12"], ["1,2", "01,12", "12,21"]),
        ("AF 3\nAF h # 1\nAF Sh\nAF S", ["S", "h"], ["3", "2", "1"]),
        ("FLAG num\nAF 3\nAF 2\nAF 1,2\nAF 1", ["1", "2"], ["3", "2", "1"]),
    ];
    for (aff, [a, b], [only_a, both, only_b]) in spellings {
        let dic = format!("4\ntea/{only_a}\tpo:noun\nmilk/{both} st:x\nale/{only_b}\ngin\n");
        let package = package(&[("a.dic", dic.as_bytes()), ("a.aff", aff.as_bytes())]);
        for (options, words) in [
            (format!("separator = \"/\", skip = 1, flag = {a:?}"), "tea milk"),
            (format!("not_flag = {a:?}"), "ale gin"),
            (format!("flag = {a:?}, flag = {b:?}"), "milk"),
            (format!("flag = {a:?}, not_flag = {b:?}"), "tea"),
            (format!("not_flag = {a:?}, {}", format!("not_flag = {b:?},").repeat(9)), "gin"),
        ] {
            assert_clean(&package, &format!("words(\"a.dic\", {options})"), words);
        }
    }
}

#[test]
fn entries_that_are_no_words_get_a_warning_that_drops_them() {
    let aff = b"# caf\xE9\nFORBIDDENWORD d\nNEEDAFFIX h\nONLYINCOMPOUND o\n";
    let package = package(&[("a.dic", b"5\ntea/S\nmil/hS\ntee/d\nale/o\nale\n"), ("a.aff", aff)]);
    for options in ["", ", separator = \"/\", skip = 1", ", not_flag = \"h\""] {
        let (_, warning) = read(&package, &format!("words(\"a.dic\"{options})"));
        assert_clean(&package, suggestion(&warning), "tea ale");
    }
    assert_clean(&package, r#"words("a.dic", flag = "h")"#, "mil");
    let files = rules(&package, r#"let list = words("a.dic");"#).unwrap().files();
    assert!(files.iter().any(|file| file.ends_with("a.aff")), "editing it must trigger a rebuild");
}

#[test]
fn a_flag_that_cannot_be_meant_is_reported() {
    let dic = b"2\ntea/1\nale/S\n";
    let package = package(&[("a.dic", dic), ("a.aff", b""), ("b.dic", dic), ("c.dic", dic)]);
    package.write("c.aff", "AF 1\nAF S\n");
    assert_refused(&package, r#"words("a.dic", flag = "SM")"#, "a flag is one character");
    assert_refused(&package, r#"words("a.dic", separator = ",", flag = "S")"#, "only the stems");
    assert_refused(&package, r#"words("c.dic", flag = "S")"#, "c.dic:3: the flags of \"ale/S\"");
    assert_clean(&package, r#"words("c.dic", separator = "/", skip = 1)"#, "tea ale");
    assert!(read(&package, r#"words("a.dic", not_flag = "s")"#).1.contains("no entry has"));
    assert!(read(&package, r#"words("b.dic", flag = "S")"#).1.contains("no `.aff`"));
}

#[test]
fn a_refused_table_is_given_options_that_read_it() {
    let package = package(&[("a.csv", b"Drinks\nid;drink\n1;tea\n2;ale\n")]);
    let error = rules(&package, r#"let list = words("a.csv", column = 2);"#).unwrap_err();
    assert_clean(&package, suggestion(&error), "tea ale");
}

#[test]
fn a_dictionary_in_utf8_is_read_so_whatever_its_affix_file_says() {
    let package = package(&[("a.dic", "1\nτσάι\n".as_bytes()), ("a.aff", b"SET ISO8859-7\n")]);
    assert_clean(&package, r#"words("a.dic", separator = "/", skip = 1)"#, "τσάι");
}

#[test]
#[cfg(feature = "encodings")]
fn a_named_encoding_is_decoded() {
    let cases: [(&str, &[u8], &str); 6] = [
        ("windows-1252", b"\x9Cuf", "œuf"),
        ("ISO8859-7", b"\xF4\xF3\xDC\xE9", "τσάι"),
        ("microsoft-cp1251", b"\xF7\xE0\xE9", "чай"),
        ("KOI8-R", b"\xDE\xC1\xCA", "чай"),
        ("TIS620-2533", b"\xAA\xD2", "ชา"),
        ("shift_jis", b"\x92\x83", "茶"),
    ];
    for (name, bytes, word) in cases {
        let package = package(&[("a.txt", bytes), ("a.dic", &[b"1\r\n", bytes].concat())]);
        package.write("a.aff", format!("SET {name}\n"));
        assert_clean(&package, &format!("words(\"a.txt\", encoding = {name:?})"), word);
        assert_clean(&package, r#"words("a.dic", separator = "/", skip = 1)"#, word);
    }
}

#[test]
#[cfg(feature = "encodings")]
fn a_wrong_encoding_is_reported() {
    let package = package(&[("a.txt", b"tea\n\xFF\n"), ("b.txt", "çay".as_bytes())]);
    assert_refused(&package, r#"words("a.txt", encoding = "greek")"#, "a.txt:2: this line is not");
    assert_refused(&package, r#"words("a.txt", encoding = "ansi")"#, "\"ansi\" is unknown");
    assert!(read(&package, r#"words("b.txt", encoding = "latin1")"#).1.contains("valid UTF-8"));
    package.write("c.txt", "\u{FEFF}çay");
    assert_clean(&package, r#"words("c.txt", encoding = "latin1")"#, "çay");
}

#[test]
#[cfg(not(feature = "encodings"))]
fn an_encoding_asks_for_its_feature() {
    let package = package(&[("a.dic", b"1\n\xF4\n"), ("a.aff", b"SET ISO8859-7\n")]);
    for list in [r#"words("a.dic")"#, r#"words("a.dic", encoding = "greek")"#] {
        assert_refused(&package, list, "needs the feature `encodings`");
    }
}

#[test]
#[cfg(not(feature = "hunspell"))]
fn hunspell_asks_for_its_feature() {
    assert_refused(&package(&[]), r#"hunspell("a.dic")"#, "needs the feature `hunspell`");
}

#[test]
fn a_decomposed_list_gets_a_warning_that_makes_it_match() {
    for (stored, typed) in [("e\u{301}", "é"), ("\u{110E}\u{1161}", "차"), ("か\u{3099}", "が")]
    {
        let package = package(&[("a.txt", format!("tea\n{stored}\n").as_bytes())]);
        let (_, warning) = read(&package, r#"words("a.txt")"#);
        assert!(warning.starts_with("a.txt:2: "), "{warning}");
        let (words, warning) = read(&package, suggestion(&warning));
        assert!(words.matches(typed) && warning.is_empty(), "{warning}");
    }
}

#[test]
fn marks_that_do_no_harm_get_no_warning() {
    let package = package(&[("nfd.txt", "e\u{301}".as_bytes())]);
    package.write("nfc.txt", "ча\u{301}й\nபால்\n");
    package.write("both.txt", "e\u{301}\né\n");
    for text in [
        r#"let a = words("nfc.txt") | words("both.txt");"#,
        r#"let a = words("nfd.txt"); let b = a "s"; let c = any_normal_form(b);"#,
        r#"let any(x) = any_normal_form(x); let a = any(words("nfd.txt"));"#,
    ] {
        assert_eq!(rules(&package, text).unwrap().warnings(), [], "{text}");
    }
}

const HUNSPELL: &str = "/usr/share/hunspell";

/// Those of the words that Hunspell accepts.
fn accepted(package: &Package, dictionary: &str, words: &Words) -> Words {
    let input = package.write("input", Vec::from_iter(words.iter().cloned()).join("\n") + "\n");
    let mut hunspell = Command::new("hunspell");
    hunspell.args(["-G", "-i", "utf-8", "-d", dictionary]).arg(input).env("LC_ALL", "C.UTF-8");
    set(&String::from_utf8(hunspell.output().expect("hunspell").stdout).unwrap())
}

/// A sample of the stems that Hunspell takes as one token, and not as another stem in capitals.
fn sample(dic: &str, stems: &Dfa) -> Words {
    let is_plain = |stem: &&str| {
        stem.chars().all(char::is_alphabetic)
            && stem.chars().count() < 30
            && !stem.chars().skip(1).any(char::is_uppercase)
            && (stem.to_lowercase() == *stem || !stems.matches(&stem.to_lowercase()))
    };
    let entries = dic.lines().step_by(dic.lines().count() / 3000);
    let listed = entries.filter_map(|it| it.split('/').next()).filter(|it| stems.matches(it));
    listed.filter(is_plain).map(Into::into).collect()
}

fn installed(name: &str, extension: &str) -> String {
    std::fs::read_to_string(format!("{HUNSPELL}/{name}.{extension}")).unwrap()
}

/// Each real dictionary gets an `.aff` that keeps its spelling of flags and gives one flag a meaning
/// that shows: first that it allows the suffix `qq`, then that its entries need an affix.
#[test]
#[ignore = "needs hunspell, and its dictionaries de-de, en-us, ko, ru and tr"]
fn flags_choose_the_entries_that_hunspell_does() {
    for (name, flag) in
        [("de_DE", "h"), ("en_US", "S"), ("ko", "2"), ("ru_RU", "K"), ("tr_TR", "3")]
    {
        let (aff, dic, package) = (installed(name, "aff"), installed(name, "dic"), Package::new());
        let is_kept = |line: &&str| ["SET ", "FLAG ", "AF "].iter().any(|it| line.starts_with(it));
        let spelling = Vec::from_iter(aff.lines().filter(is_kept)).join("\n");
        let base = package.write("a.dic", &dic).with_extension("");
        let stems = |option: &str| {
            read(&package, &format!("words(\"a.dic\", separator = \"/\", skip = 1, {option})")).0
        };
        let sample = sample(&dic, &stems(""));
        let suffix = format!("SFX {flag} Y 1\nSFX {flag} 0 qq .");
        for (option, meaning, ending) in
            [("flag", suffix, "qq"), ("not_flag", format!("NEEDAFFIX {flag}"), "")]
        {
            package.write("a.aff", format!("{spelling}\n{meaning}\n"));
            let inflect = |stems: &Words| stems.iter().map(|it| format!("{it}{ending}")).collect();
            let chosen = stems(&format!("{option} = {flag:?}"));
            let ours: Words =
                inflect(&sample.iter().filter(|it| chosen.matches(it)).cloned().collect());
            let theirs = accepted(&package, base.to_str().unwrap(), &inflect(&sample));
            assert_eq!(&ours ^ &theirs, Words::new(), "{name}: {option}");
            assert!(
                !ours.is_empty() && ours.len() < sample.len(),
                "{name}: {option} tells nothing"
            );
        }
    }
}

#[test]
#[ignore = "needs hunspell, and its dictionaries de-de and en-us"]
fn hunspell_accepts_the_words_of_the_suggested_options() {
    let package = Package::new();
    for name in ["de_DE", "en_US"] {
        let dictionary = format!("{HUNSPELL}/{name}");
        let (_, warning) = read(&package, &format!("words(\"{dictionary}.dic\")"));
        let (stems, warning) = read(&package, suggestion(&warning));
        let sample = sample(&installed(name, "dic"), &stems);
        assert!(warning.is_empty() && sample.len() > 1000, "{name}: {warning}");
        assert_eq!(&sample - &accepted(&package, &dictionary, &sample), Words::new(), "{name}");
    }
}
