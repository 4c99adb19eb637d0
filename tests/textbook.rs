//! The standard examples of courses on finite-state morphology. The state counts are foma's.

mod support;

use automata_runtime::{Dfa, Grammar, Nfa, Recognizer};
use support::{all_words, regex};

/// A rule as a teacher would write it has this many states, and its generated code agrees with the
/// `regex` crate on the textbook's pattern.
macro_rules! row {
    ($name:ident, $letters:literal, $pattern:literal, $states:literal, $($rule:tt)*) => {
        #[test]
        fn $name() {
            automata_macros::dfa! {
                let C = "C"; let V = "V"; let S = "S"; let F = "F"; let B = "B";
                alphabet = one_of($letters);
                struct Rule = $($rule)*;
                assert Rule == regex($pattern);
            }
            let oracle = regex::Regex::new(concat!("^(?:", $pattern, ")$")).unwrap();
            assert_eq!((Rule.to_dfa().state_count(), regex($pattern).state_count()), ($states, $states));
            for word in all_words($letters, 6) {
                assert_eq!(Rule.matches(&word), oracle.is_match(&word), "{word:?}");
            }
        }
    };
}

row!(syllable, "CV", "C*VC*", 2, C* V C*);
row!(closed_syllable, "CV", "C*VC+", 3, C* V C+);
row!(word_with_a_vowel, "CV", "(C|V)*V(C|V)*", 2, contains(V));
row!(two_vowels_kept_apart, "CV", "C*VC+VC*", 4, (C* V C*){2} - contains(V V));
row!(one_stress, "CVS-", "(C*VC*-)*C*SC*(-C*VC*)*", 4,
    (C* V C* "-")* C* S C* | (C* V C* "-")* C* S C* ("-" C* V C*)+);
row!(one_open_syllable, "CV-", "(C*VC+-)*C*V(-C*VC+)*", 6, (C* V C+ "-")* C* V ("-" C* V C+)*);
row!(
    vowel_harmony,
    "CVFB",
    "C*(V|F)(C|V|F)*|C*(V|B)(C|V|B)*",
    4,
    contains(V | F | B) - (contains(F) & contains(B))
);
row!(simple_syllables, "CV", "(C?VC?)*", 3, (C? V C?)*);
row!(cluster_or_hiatus, "CV", "(C|V)*(CC|VV)(C|V)*", 4, contains(C C | V V));
row!(ends_in_vc, "CV", "(C|V)*VC", 3,
    automaton { start q1; accept q3; q1 -> q1 on C | V; q1 -> q2 on V; q2 -> q3 on C; });

row!(exactly_two_a, "abc", "[bc]*a[bc]*a[bc]*", 3, ignore("aa", "b" | "c"));
row!(even_number_of_a, "ab", "(b*ab*a)*b*", 2, shuffle("aa"*, "b"*));
row!(odd_number_of_a, "ab", "b*a(b*ab*a)*b*", 2, !shuffle("aa"*, "b"*));
row!(odd_length, "ab", "([ab][ab])*[ab]", 2, !(. .)*);
row!(b_second_to_last, "abc", "[abc]*b[abc]", 4, .* "b" .);
row!(b_second_to_last_after_a, "abc", "a[abc]*b[abc]", 5, "a" .* "b" .);
row!(b_after_every_a, "abc", "(b|c|ab)*", 2, "a" => _ "b");
row!(b_before_every_a, "abc", "([bc]*ba)*[bc]*", 2, "a" => "b" _);
row!(every_a_closed_by_b, "abcd", "(ad*b|b|c|d)*", 2, "a" => _ "d"* "b");
row!(no_double_of_two, "ab", "b?(ab)*a?", 3, !contains("aa" | "bb"));
row!(
    no_double_of_three,
    "abc",
    "(a(ba)*b?|b(ab)*a?)?(c(a(ba)*b?|b(ab)*a?))*c?",
    4,
    !contains("aa" | "bb" | "cc")
);
row!(ab_and_aba_repeated, "ab", "(ab|aba)*", 4, ("ab" | "aba")*;
    assert Rule accepts "ab", "aba", "abaab"; assert Rule rejects "abba", "aabab");
row!(right_linear_grammar, "abc", "(ab)*cb(cb)*", 4,
    grammar { S -> "ab" S | "c" A; A -> "b" B; B -> "cb" B | ""; });
row!(left_linear_grammar, "abc", "(cb)*bc(a|b)*", 4,
    grammar { S -> S "a" | S "b" | A "bc"; A -> B; B -> B "cb" | ""; });

automata_macros::dfa! {
    include "examples/rules/spanish.dfa";
    struct Spanish = is_spanish_infinitive & ('a'..='z')*;
    assert Spanish == regex("[a-z]*[aei]r(se)?");

    include "examples/rules/english.dfa";
    struct Plural = is_english_plural;
    // The endings listed by hand, with "h, or h after a consonant but s, c".
    struct ListedPlural = .* V (.* (C - one_of("sxzh")))? "s" - .* C "ys"
        | .* V "ys"
        | .* V .* (C - one_of("sc"))? "hs";

    include "examples/rules/turkish.dfa";
    let letters = (. - one_of("âîû"))*;
    struct Turkish = is_turkish_infinitive & letters;
    struct Passive = is_turkish_passive & letters;
    let suffix_harmony = automaton {
        start any; accept done;
        any -> any on .; any -> dark on back C*; any -> light on front C*;
        dark -> done on "mak"; light -> done on "mek";
    };
    assert is_turkish_infinitive == C* V (C | V)* "m" one_of("ae") "k" & suffix_harmony;

    assert (("a" | "b")* | "de")* == ("a" | "b" | "de")*;
    assert "b"* "a" "b"* "a" ("a" | "b")* == "b"* "a" ("b"* "a")+ "b"*;
    assert ("a" | "ab")* == ("a" "b"?)*;
}

#[test]
fn inflections_have_the_textbook_sizes() {
    let sizes = [Spanish.to_dfa(), Plural.to_dfa(), Turkish.to_dfa(), Passive.to_dfa()]
        .map(|dfa| dfa.state_count());
    assert_eq!(sizes, [5, 9, 9, 33]);
}

#[test]
fn harmony_and_dissimilation_intersect() {
    automata_macros::dfa! {
        alphabet = one_of("pmtnkäa");
        let repeats(place) = contains(place one_of("äa")* place);
        let harmony = !(contains("ä") & contains("a"));
        fn is_word = harmony & !repeats(one_of("pm")) & !repeats(one_of("tn")) & !repeats("k");
    }
    for word in all_words("pmtnkäa", 5) {
        let places: Vec<_> = word.chars().filter_map(|c| Some("pmtnk".find(c)? / 2)).collect();
        let expected = !(word.contains('ä') && word.contains('a'))
            && places.windows(2).all(|pair| pair[0] != pair[1]);
        assert_eq!(is_word(&word), expected, "{word}");
    }
}

#[test]
fn equal_expressions_are_equal_automata() {
    for (left, right) in
        [("((a|b)*|de)*", "(a|b|de)*"), ("b*ab*a(a|b)*", "b*a(b*a)+b*"), ("(a|ab)*", "(ab?)*")]
    {
        assert_eq!(regex(left), regex(right));
    }
}

/// `tests/errors/tempting_and_wrong.rs` has the same mistakes as failed assertions.
#[test]
fn tempting_mistakes_have_their_witnesses() {
    let cases = [
        (regex("b*ab*ab*"), regex("(a|b)*a(a|b)*a(a|b)*"), "aaa", true),
        (regex("(b*ab*a)*b*"), regex("((a|b)*a(a|b)*a)*(a|b)*"), "a", true),
        (
            regex("C*(V|F)(C|V|F)*|C*(V|B)(C|V|B)*"),
            regex("(C|V)*(F(C|F|V)*|B(C|B|V)*)"),
            "V",
            false,
        ),
        (Plural.to_dfa(), ListedPlural.to_dfa(), "achs", true),
    ];
    for (meant, written, witness, is_accepted) in cases {
        assert_eq!(meant.equality_witness(&written).unwrap().as_deref(), Some(witness));
        assert_eq!(written.matches(witness), is_accepted);
    }
}

fn grammar(text: &str) -> Dfa {
    text.parse::<Grammar>().unwrap().to_dfa().unwrap()
}

#[test]
fn grammars_parse_at_run_time() {
    assert_eq!(
        grammar(r#"S -> "ab" S | "c" A; A -> "b" B; B -> "cb" B | "";"#),
        regex("(ab)*cb(cb)*")
    );
    assert_eq!(
        grammar(r#"S -> S "a" | S "b" | A "bc"; A -> B; B -> B "cb" | "";"#),
        regex("(cb)*bc(a|b)*")
    );
    let error = r#"S -> "ab" S A | "c"; A -> "b";"#.parse::<Grammar>().unwrap_err().to_string();
    assert!(error.starts_with("line 1, column 6: this production is not linear"), "{error}");
}

#[test]
fn automata_become_grammars_by_the_textbook_construction() {
    // 0 -a-> 1 and 1 -b-> 0, where 0 is final.
    let dfa = regex("(ab)*");
    assert_eq!(
        dfa.to_right_linear().to_string(),
        "S -> \"\" | \"a\" Q1;\nQ1 -> \"b\" S | \"b\";\n"
    );
    assert_eq!(
        dfa.to_left_linear().to_string(),
        "S -> Q0;\nQ0 -> \"\" | Q1 \"b\";\nQ1 -> Q0 \"a\";\n"
    );
}

/// Edges are written as in "0-a-1 1-b-0".
fn automaton(edges: &str, start: &str, last: &str) -> Nfa {
    let mut nfa = Nfa::new();
    nfa.start(start);
    for edge in edges.split(' ') {
        let parts: Vec<_> = edge.split('-').collect();
        nfa.edge(parts[0], parts[1], parts[2]);
    }
    nfa.accept(last);
    nfa
}

#[test]
fn automata_become_expressions_as_short_as_a_persons() {
    let cases = [
        ("0-a-1 0-c-2 1-a-1 1-c-2 2-b-1", "2", "(c|a+c)(ba*c)*"),
        ("0-a-1 1-a-1 1-d-0 1-c-2 2-c-0", "2", "a(a|da)*c(ca(a|da)*c)*"),
        ("0-a-1 1-b-1 1-c-0", "1", "a(b|ca)*"),
    ];
    for (edges, last, by_hand) in cases {
        let dfa = automaton(edges, "0", last).to_dfa().unwrap();
        let expression = dfa.to_regex().unwrap();
        assert_eq!([&regex(by_hand), &regex(&expression)], [&dfa; 2]);
        assert!(expression.len() <= by_hand.len(), "{expression} is longer than {by_hand}");
    }
    for by_hand in [
        "C*VC*",
        "C*VC+",
        "C*VC+VC*",
        "(C|V)*VC",
        "(ab|aba)*",
        "b?(ab)*a?",
        "(b|c|ab)*",
        "[abc]*b[abc]",
        "(C?VC?)*",
    ] {
        let expression = regex(by_hand).to_regex().unwrap();
        assert!(expression.len() <= by_hand.len() * 2, "{expression} is far longer than {by_hand}");
    }
}

#[test]
fn a_trace_ends_on_an_epsilon_cycle() {
    let nfa = automaton("0--1 1--0 1-a-2", "0", "2");
    let trace: Vec<_> = nfa.trace("a").iter().map(|step| (step.state, step.unread)).collect();
    assert_eq!(trace, [("0", "a"), ("1", "a"), ("2", "")]);
    assert_eq!(nfa.accepting_paths("a").count(), 1);
}

#[test]
fn forward_and_backward_values() {
    let values = automaton("1-C-1 1-V-1 1-V-2 2-C-3", "1", "3").values("CVCCVVC");
    let sets = |values: &[Vec<String>]| {
        values.iter().map(|set| set.join(",")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(sets(&values.forward), "1 1 1,2 1,3 1 1,2 1,2 1,3");
    assert_eq!(sets(&values.backward), "1 1 1 1 1 1 2 3");
}

#[test]
fn a_word_has_a_path_for_each_syllabification() {
    let nfa = automaton("1-V-1 1-V-3 1-C-2 2-V-1 2-V-3 3-C-1", "1", "1");
    let mut paths: Vec<String> = nfa
        .accepting_paths("VCV")
        .map(|path| path.iter().map(|step| step.state).collect())
        .collect();
    paths.sort();
    assert_eq!(paths, ["1121", "1311"]);
}
