//! Every export reads back as the same language, and malformed text says where it is wrong.

mod support;

use automata_runtime::{AttDialect, CharSet, Dfa, Error, Grammar, Nfa};
use fastrand::Rng;
use support::{LETTERS, all_words, awkward_languages, random_dfa, regex};

#[test]
fn every_export_reads_back_as_an_equal_automaton() -> Result<(), Error> {
    let (rng, words) = (&mut Rng::with_seed(6), all_words(LETTERS, 4));
    for dfa in (0..400).map(|_| random_dfa(rng)).chain(awkward_languages()) {
        assert_eq!(Dfa::from_att(&dfa.to_att()?)?, dfa);
        for grammar in [dfa.to_right_linear(), dfa.to_left_linear()] {
            let parsed: Grammar = grammar.to_string().parse()?;
            assert_eq!([&grammar.to_dfa()?, &parsed.to_dfa()?], [&dfa; 2], "{grammar}");
            assert_eq!(parsed, grammar);
        }
        let expression = dfa.to_regex()?;
        assert_eq!(regex(&expression), dfa, "{expression}");
        let oracle = regex::Regex::new(&format!(r"\A(?:{expression})\z")).unwrap();
        for word in words.iter().cloned().chain(dfa.words().take(5)) {
            assert_eq!(oracle.is_match(&word), dfa.matches(&word), "{expression} on {word:?}");
        }
    }
    Ok(())
}

#[test]
fn each_dialect_reads_back_as_an_equal_automaton() -> Result<(), Error> {
    use AttDialect::{Foma, Hfst, OpenFst};
    for dfa in awkward_languages().into_iter().chain([regex("ice cream|ε"), regex(r"[\r\v\x01]")])
    {
        assert_eq!(Dfa::from_att(&dfa.to_att_for(Hfst)?)?, dfa);
        let plain = dfa.to_att()?;
        match dfa.to_att_for(Foma) {
            Err(Error::Unwritable { character: '\t', .. }) => assert!(plain.contains("@_TAB_@")),
            text => assert_eq!(Dfa::from_att(&text?)?, dfa),
        }
        if !plain.contains("IDENTITY") {
            assert_eq!(Dfa::from_att(&dfa.to_att_for(OpenFst)?)?, dfa);
        }
    }
    let lacking = regex("[^a]").with_limits(automata_runtime::Limits::new().max_output(1000));
    assert!(matches!(lacking.to_att_for(OpenFst), Err(Error::OutputTooLong { .. })));
    assert_eq!(regex(r"[\t ]").to_att()?, "0\t1\t@_TAB_@\t@_TAB_@\n0\t1\t \t \n1\n");
    Ok(())
}

#[test]
fn only_lt_print_writes_epsilon_as_a_letter() {
    // `source target symbol` stands for an arc as `lt-print` writes it.
    let printed = |lines: &str| -> String {
        let line = |line: &str| match line.split(' ').collect::<Vec<_>>()[..] {
            [source, target, c] => format!("{source}\t{target}\t{c}\t{c}\t0.000000\t\n"),
            ["--"] => "--\n".into(),
            _ => format!("{line}\t0.000000\n"),
        };
        lines.split(", ").map(line).collect()
    };
    for (lines, pattern) in [
        ("0 1 a, 1 3 ε, 1 2 s, 2 3 ε, 3", "as?"),
        ("0 1 a, 1 2 ε, 2, --, 0 1 b, 1", "a|b"),
        ("0 1 ε, 1 3 ε, 1 2 ν, 2 3 ε, 3", "εν?"),
        ("0 1 μ, 1 2 ε, 2", "με"),
        ("0 1 ε, 1 3 @0@, 1 2 s, 2 3 @0@, 3", "εs?"),
    ] {
        for text in [printed(lines), printed(lines).replace('\n', "\r\n")] {
            assert_eq!(Dfa::from_att(&text), Ok(regex(pattern)), "{lines}");
        }
    }
    for text in [
        "0\t1\tε\tε\t0.000000\n1\t0.000000\n",
        "0\t1\tε\tε\t\n1\n",
        "0\t1\tε\tε\t0.5\t\n1\t0.5\t\t\t\t\n",
    ] {
        assert_eq!(Dfa::from_att(text), Ok(regex("ε")), "{text:?}");
    }
}

#[test]
fn long_chains_and_deep_nests_give_an_expression_or_an_error() {
    for pattern in ["a{5000}", "a{0,5000}", "(ab){3,900}"] {
        assert_eq!(regex(&regex(pattern).to_regex().unwrap()), regex(pattern));
    }
    let word: String = (0..400).map(|n| char::from_u32(0x4E00 + n).unwrap()).collect();
    assert!(matches!(Dfa::from_words([word]).prefixes().to_regex(), Err(Error::TooDeep { .. })));
    let error = regex("[ab]*a[ab]{7}c[ab]{7}a[ab]*").to_regex().unwrap_err();
    assert!(error.to_string().contains("limit"), "{error}");
}

#[test]
fn the_dialects_of_att_text_are_read() {
    let cases = [
        ("foma", "0\t1\t@0@\t@0@\n1\t2\t \t \n2\n", " "),
        (
            "HFST",
            "0\t1\t@_SPACE_@\t@_SPACE_@\t0.000000\n1\t2\t@_TAB_@\t@_TAB_@\t0.0\n2\t0.000000\n",
            " \t",
        ),
        ("HFST's ε", "0\t1\t@_EPSILON_SYMBOL_@\t@_EPSILON_SYMBOL_@\n1\n", ""),
        ("OpenFst", "7\t0\ta\n7\t3\t<eps>\n0\t3\tb\t2\n0\tInfinity\n3\n", "ab|"),
        ("an impossible arc", "0\t1\ta\ta\tInfinity\n0\t1\tb\tb\n1\n", "b"),
        ("spaces", "0 1 ch\n  1   2 a  \n2\n", "cha"),
        ("identity", "0\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\t2\ta\ta\n2\n", "[^a]a"),
        ("Windows", "\u{FEFF}0\t1\té\té \r\n\r\n1\t\r\n", "é"),
        ("old Mac", "0\t1\t1\t1\r1\r", "1"),
        ("foma's tab", "0\t1\t\t\t\t\n1\t2\tb\tb\n2\n", "\tb"),
        ("OpenFst, all weighted", "0\t1\ta\t2\n1\t2\tb\t0.5\n2\n", "ab"),
        ("a spreadsheet", "0\t1\ta\ta\t\n1\t\t\t\t\n", "a"),
        ("a spreadsheet with weights", "0\t1\ta\ta\t0\n1\t0\t\t\t\n", "a"),
        ("no line", "", "[a&&b]"),
    ];
    for (dialect, text, pattern) in cases {
        assert_eq!(Dfa::from_att(text), Ok(regex(pattern)), "{dialect}");
    }
}

fn assert_error<T: std::fmt::Debug>(
    result: Result<T, Error>,
    position: (usize, usize),
    cause: &str,
) {
    match result {
        Err(Error::Syntax { line, column, message, .. })
            if (line, column) == position && message.contains(cause) => {}
        other => panic!("expected {cause:?} at {position:?}, got {other:?}"),
    }
}

#[test]
fn malformed_att_text_is_refused_with_its_position() {
    for (text, position, cause) in [
        ("0\t1\tя\tя\r\n1\t2\tя\tb\r\n2\r\n", (2, 7), "transducer"),
        ("0\t1\ta\t@0@\n", (1, 7), "transducer"),
        ("0\t1\ta\t1\n", (1, 7), "transducer"),
        ("0\t1\t@_UNKNOWN_SYMBOL_@\t@_UNKNOWN_SYMBOL_@\n", (1, 5), "transducer"),
        ("0\t1\t@P.CASE.NOM@\t@P.CASE.NOM@\n", (1, 5), "flag diacritics"),
        ("0\t1\t_\t \n1\n", (1, 7), "transducer"),
        ("0\t1\t\t\tb\n1\n", (1, 7), "transducer"),
        ("0\t1\ta\ta\n1\t2\tpi\t3.14\n2\n", (2, 8), "transducer"),
        ("0\t1\t\n\t\n\n1\n", (1, 5), "empty"),
        ("0\t1\t\ta\n1\n", (1, 5), "empty"),
        ("0\tq1\ta\n", (1, 3), "the number of a state"),
        ("0\t1\ta\n1\theavy\n", (2, 3), "a weight"),
        ("0\t1\ta\ta\t0\tx\n", (1, 11), "five columns"),
        ("0\n--\n0\n", (2, 1), "second automaton"),
    ] {
        assert_error(Dfa::from_att(text), position, cause);
    }
}

#[test]
fn an_octal_escape_is_told_from_a_back_reference() {
    for (pattern, column, cause) in [
        (r"я\060", 2, r"as `\x30`"),
        (r"\0", 1, r"as `\x00`"),
        (r"(a)\1018", 4, r"as `\x41`"),
        (r"\777", 1, r"as `\x{1FF}`"),
        (r"[\t-\37]", 5, r"as `\x1F`"),
        (r"(a)\1", 4, "back-references"),
        (r"[a](a)\12", 7, "back-references"),
    ] {
        assert_error(Dfa::from_regex(pattern), (1, column), cause);
    }
}

#[test]
fn grammars_are_read_as_editors_save_them() {
    let clean = "// a comment\nS -> ('a'..='c' | \"é\")+ T;\nT -> r\"\\\"? . | nothing;\n";
    for text in [
        clean.into(),
        format!("\u{FEFF}{}", clean.replace('\n', "\r\n")),
        clean.replace('\n', "\r"),
        clean.replace(' ', "\u{A0}"),
    ] {
        assert_eq!(
            text.parse::<Grammar>().unwrap().to_dfa(),
            Ok(regex(r"(?s)[a-cé]+\\?.")),
            "{text:?}"
        );
    }
}

#[test]
fn malformed_grammars_are_refused_with_their_position() {
    for (text, position, cause) in [
        ("", (1, 1), "expected a rule"),
        ("S -> \"a\" S;\r\nS -> S \"b\";", (2, 6), "mixes"),
        ("S -> \"я\" S \"b\";", (1, 6), "not linear"),
        ("S -> (\"a\" S)*;", (1, 11), "not linear"),
        ("S -> \"я\" T;", (1, 10), "`T` has no rule"),
        ("S -> \"a\" |;", (1, 11), "expected a terminal"),
        ("S -> \"a\"\nT -> \"b\";", (2, 1), "expected `;`"),
        ("S -> \"a;", (1, 6), "never closed"),
        ("S -> 'z'..='a';", (1, 6), "range"),
        ("S -> 'a'..'z';", (1, 6), "'a'..='z'"),
        ("S -> \"a\"...\"z\";", (1, 6), "'a'..='z'"),
        ("S -> \"a\" S | ε;", (1, 14), "the empty word"),
        ("on -> \"a\";", (1, 1), "reserved"),
        ("S -> 'ab';", (1, 6), "one character"),
        ("S -> \"\\q\";", (1, 7), "escape"),
        ("S → “a”;", (1, 3), "`->`"),
        (&format!("S -> {}", "(".repeat(100_000)), (1, 38), "limit of 32"),
    ] {
        assert_error(text.parse::<Grammar>(), position, cause);
    }
}

fn edge_labels(dot: &str) -> Vec<&str> {
    let edges = dot.lines().filter(|line| line.contains("->"));
    edges.filter_map(|line| line.split_once("label=\"")?.1.strip_suffix("\"];")).collect()
}

#[test]
fn edges_get_one_short_label() {
    let consonants = CharSet::from('a'..='z').difference(&CharSet::of("aeiou"));
    for (pattern, label) in [
        ("[aeiou]", "V"),
        ("[a-z]", "C, V"),
        ("[aeiouy]", "V, y"),
        ("[b-df-hj-np-rtv-z]", "C except s"),
        ("[0-9_]", "0–9, _"),
        ("[^x]", "any except x"),
        ("[^aeiou]", "any except V"),
        ("(?s).", "any"),
        (r#"["\\\n]"#, r#"\\n, \", \\"#),
        (r"[& \u{200B}]", "' ', &amp;, U+200B"),
    ] {
        let dfa = regex(pattern)
            .with_set_name("V", CharSet::of("aeiou"))
            .with_set_name("C", consonants.clone());
        assert_eq!(edge_labels(&dfa.to_dot()), [label], "{pattern}");
    }
    let mut crowded = Nfa::new();
    for number in 10..4000 {
        crowded.edge("p", &format!("\u{202E}{number}"), "q");
    }
    assert!(
        matches!(edge_labels(&crowded.to_dot())[..], [label] if label.starts_with("U+202E10, ") && label.len() < 400)
    );
    for pattern in [r"\w", r"\W", r"\p{Lu}"] {
        assert!(
            edge_labels(&regex(pattern).to_dot())[0].chars().count() < 80,
            "{}",
            regex(pattern).to_dot()
        );
    }
    assert_eq!(
        edge_labels(
            &Nfa::new().edge("p", "a", "q").edge("p", "", "q").edge("p", "ch", "q").to_dot()
        ),
        ["ch, ε, a"]
    );
}
