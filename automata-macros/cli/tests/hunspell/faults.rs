//! Faulty files, options and values.

use crate::support::{dictionary, file, rules};
use automata_compiler::Rules;

const PLURAL: &str = "SET UTF-8\nSFX S Y 2\nSFX S 0 s [^y]\nSFX S y ies y\n";

#[track_caller]
fn assert_refused(test: &str, aff: &str, dic: &str, options: &str, expected: &str) {
    let error = rules(test, &dictionary(test, aff, dic), options).expect_err(aff);
    assert!(error.messages().len() == 1 && error.to_string().contains(expected), "{error}");
}

#[test]
fn a_faulty_line_is_named() {
    for (aff, expected) in [
        (
            "SFX S Y 2\nSFX S 0 s .",
            "a.aff:1: \"SFX S Y 2\" is faulty: it promises 2 lines `SFX`, but only 1 follow",
        ),
        ("SFX S Y many", "a.aff:1: \"SFX S Y many\" is faulty: expected a count as field 4"),
        ("SFX S Y 1\nSFX S 0", "a.aff:2: \"SFX S 0\" is faulty: expected at least 4 fields"),
        (
            "SFX S Y 1\nSFX T 0 s .",
            "a.aff:2: \"SFX T 0 s .\" is faulty: line 1 promises an affix of the flag S",
        ),
        ("#\nPFX A Y 1\nPFX A 0 re [ab", "a.aff:3: \"PFX A 0 re [ab\" is faulty: the brackets"),
        (
            "AF 1\nAF S\nSFX S Y 1\nSFX S 0 s/2 .",
            "a.aff:4: \"SFX S 0 s/2 .\" is faulty: its flags are not the number",
        ),
        ("SFX S Y 1\nSFX S 0 s a\0", "is faulty: it has a zero byte"),
        ("FLAG short", "a.aff:1: \"FLAG short\" is faulty: `FLAG` takes"),
        ("\nKEEPCASE", "a.aff:2: \"KEEPCASE\" is faulty: expected a flag"),
        ("COMPOUNDMIN x", "a.aff:1: \"COMPOUNDMIN x\" is faulty: expected a count"),
    ] {
        assert_refused("faulty", aff, "1\ncat\n", "", expected);
    }
    assert_refused(
        "faulty",
        PLURAL,
        "cat/S\n",
        "",
        "a.dic:1: a Hunspell dictionary begins with the count",
    );
    assert_refused("faulty", PLURAL, "1\ncat\n", ", compound = false", "`compounds`");
}

#[test]
fn an_affix_in_another_encoding_is_an_error() {
    let dic =
        dictionary("garbled", b"SET UTF-8\n# caf\xE9\nSFX S Y 1\nSFX S 0 \xE9 .", "1\ncaf/S\n");
    let error = rules("garbled", &dic, "").err().unwrap().to_string();
    assert!(error.contains("a.aff:4: ") && error.contains("`SET` says UTF-8"), "{error}");
}

#[test]
fn a_table_that_is_cut_short_is_an_error() {
    for end in PLURAL.find("SFX").unwrap() + 3..=PLURAL.rfind(" ies").unwrap() {
        assert_refused("truncated", &PLURAL[..end], "1\ncat/S\n", "", "a.aff:");
    }
}

#[test]
fn a_missing_aff_is_an_error() {
    let error = rules("lone", &file("lone", "a.dic", "1\ncat\n"), "").err().unwrap();
    assert!(error.to_string().contains("a.aff"), "{error}");
}

#[test]
fn a_directive_is_obeyed_or_refused_or_ignored_by_name() {
    let (aff, dic) =
        ("TRY abc\nCOMPOUNDFLAG w\nCHECKCOMPOUNDDUP\nKEEPCASE k\n", "2\ntea/wk\npot/w\n");
    assert_refused("directives", aff, dic, "", "a.aff:3: `CHECKCOMPOUNDDUP` changes which words");
    for (options, expected) in [
        (", compounds = false", [true, false, false, false]),
        (", ignore = \"CHECKCOMPOUNDDUP\"", [true, true, true, false]),
        (", ignore = \"CHECKCOMPOUNDDUP\", ignore = \"KEEPCASE\"", [true; 4]),
    ] {
        let rules = rules("directives", &dictionary("directives", aff, dic), options).unwrap();
        assert_eq!(
            ["tea", "teapot", "teatea", "Tea"].map(|word| rules.rule("f").unwrap().matches(word)),
            expected
        );
    }
}

/// A state has to know which of the last 30 letters were a `b`.
#[test]
fn compounds_that_explode_are_refused() {
    let aff = format!("COMPOUNDMIN 1\nCOMPOUNDRULE 1\nCOMPOUNDRULE x*y{}", "x".repeat(30));
    let dic = dictionary("explosion", aff, "2\na/x\nb/xy\n");
    let rules = Rules::from_file(file(
        "explosion",
        "a.dfa",
        format!("#[dfa(max_states = 5000)] fn f = hunspell({dic:?});"),
    ));
    let error = rules.err().unwrap().to_string();
    assert!(
        error.contains("`max_states`") && error.contains("help: or write `compounds = false`"),
        "{error}"
    );
}

#[test]
fn both_files_are_watched() {
    let dic = dictionary("watched", PLURAL, "1\ncat/S\n");
    let code = automata_compiler::expand::dfa(
        format!("fn f = hunspell({dic:?});").parse().unwrap(),
        ".".into(),
    )
    .to_string();
    for path in [dic.with_extension("aff"), dic] {
        assert!(code.contains(&format!("include_bytes ! ({path:?})")), "{path:?}");
    }
}

#[test]
fn endless_compounds_have_no_values() {
    let dic = dictionary("endless", "COMPOUNDFLAG w", "1\ntea/w\n");
    for kind in ["Set", "Map<&str>"] {
        let rules = Rules::from_file(file(
            "endless",
            "a.dfa",
            format!("static M: {kind} = hunspell({dic:?});"),
        ));
        let error = rules.and_then(|it| it.expand()).err().unwrap().to_string();
        assert!(error.contains("`compounds = false`"), "{error}");
    }
}

#[test]
fn a_capital_that_is_ignored_spells_no_word() {
    let dic = dictionary("ignored", "SET UTF-8\nIGNORE A", "2\nab\ncd\n");
    for item in ["fn F", "static F: Set", "static F: Map<&str>"] {
        let source = format!("#[dfa(allow_suspicious)] {item} = hunspell({dic:?});");
        let rules = Rules::from_file(file("ignored", "a.dfa", source)).unwrap();
        let found = ["ab", "Ab", "AB", "Cd"].map(|word| rules.rule("F").unwrap().matches(word));
        assert_eq!(found, [true, false, false, true], "{item}");
    }
}

#[test]
fn what_pads_a_stem_is_part_of_it_unless_a_tag_follows() {
    let dic = dictionary("padded", PLURAL, "4\noak \nelm\u{200E}\nfir po:noun\nash\n");
    let rules = rules("padded", &dic, "").unwrap();
    let found =
        ["oak", "oak ", "elm", "fir", "ash"].map(|word| rules.rule("f").unwrap().matches(word));
    assert_eq!(found, [false, true, false, true, true]);
}
