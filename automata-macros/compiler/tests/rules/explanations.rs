//! Explanations name the sub-rule at fault, mark the stretch, and say nothing false.

use crate::support::{example, rules};

const CLASSES: &str = r#"alphabet = 'a'..='z'; let V = one_of("aeiou"); let C = . - V;"#;

/// The lines below the verdict.
#[track_caller]
fn assert_reasons(text: &str, word: &str, lines: &[&str]) {
    let explanation = rules(&format!("{CLASSES} {text}")).rule("it").unwrap().explain(word);
    let reasons: Vec<_> = explanation.lines().skip(1).map(|line| &line[2..]).collect();
    assert_eq!(reasons, lines, "{explanation}");
}

#[test]
fn a_breach_of_harmony_points_at_both_vowels() {
    assert_eq!(
        example("turkish").rule("is_turkish_infinitive").unwrap().explain("gelmak"),
        r#"`is_turkish_infinitive` rejects "gelmak"
  the alternative `last_vowel(back) "mak"` rejects "gelmak"
    `last_vowel(back)` rejects "gel"
      g[e]lmak: expected `back`, found "e", which is `front`
  the alternative `last_vowel(front) "mek"` rejects "gelmak"
    gel[mak]: expected "mek", found "mak""#
    );
}

#[test]
fn only_the_failing_side_of_an_intersection_is_named() {
    assert_reasons(
        r#"let short = .{0,4}; let voiced = contains(V); let open = .* V; let it = short & voiced & open;"#,
        "bat",
        &["`open` rejects \"bat\"", "  ba[t]: expected `V`, found \"t\", which is `C`"],
    );
}

#[test]
fn the_forbidden_stretch_is_marked() {
    let hiatus = ["`contains(hiatus)` is forbidden", "  ch[ao]s: \"ao\" matches `hiatus`"];
    assert_reasons("let hiatus = V V; let it = !contains(hiatus);", "chaos", &hiatus);
    assert_reasons("let hiatus = V V; let it = .+ - \"x\" - contains(hiatus);", "chaos", &hiatus);
    let cluster = ["`ending(C C)` is forbidden", "  stra[nd]: \"nd\" matches `C C`"];
    assert_reasons("let ending(x) = .* x; let it = !ending(C C);", "strand", &cluster);
    let double = [
        "`!(C V)` is forbidden",
        "  `C V` rejects \"b\"",
        "    b[]: after \"b\", expected `V`, found the end",
    ];
    assert_reasons("let it = !!(C V);", "b", &double);
}

#[test]
fn the_occurrence_without_its_context_is_marked() {
    assert_reasons(
        r#"let it = "q" => _ "u";"#,
        "quiqa",
        &[r#"qui[q]a: this `"q"` needs the context `_ "u"`, but no `"u"` comes after it"#],
    );
    assert_reasons(
        r#"let it = "h" => # _, V _ V;"#,
        "hahaht",
        &[r#"haha[h]t: this `"h"` needs the context `# _` or `V _ V`"#],
    );
    assert_reasons(r#"let it = "q" => _ "u";"#, "Qu", &[r#"[Q]u: "Q" is not in the alphabet"#]);
}

#[test]
fn otherwise_it_shows_how_far_the_word_got() {
    let syllables = "let it = (C? V)+;";
    assert_reasons(
        syllables,
        "bantu",
        &[r#"ban[t]u: after "ban", expected `V`, found "t", which is `C`"#],
    );
    assert_reasons(
        r#"let it = C V C? "s"?;"#,
        "baa",
        &[r#"ba[a]: after "ba", expected `C` or the end, found "a", which is `V`"#],
    );
    assert_reasons(
        r#"let it = regex(r"\d+(\.\d+)?");"#,
        "1,5",
        &[
            r#"1[,]5: after "1", expected `\d`, "." or the end, found ",", which is not in the alphabet"#,
        ],
    );
}

const FIND: &str = "to try it inside a text, use `automata find`";

#[test]
fn a_word_that_only_looks_right_is_explained() {
    let explanation = rules(r#"let it = "é";"#).rule("it").unwrap().explain("e\u{301}");
    assert!(explanation.contains("accepts the word when composed (NFC)"), "{explanation}");
    assert_reasons(
        r#"let it = C regex(r"\b") V;"#,
        "ba",
        &[
            r#"the letters fit, but not `regex(r"\b")`; a whole input has nothing before or after it"#,
            FIND,
        ],
    );
}

#[test]
fn marks_stay_on_their_letters() {
    let rules = rules(r#"let C = 'क'..='ह'; let it = (C one_of("ाे्")?)+;"#);
    assert_eq!(
        rules.rule("it").unwrap().explain("स्xे"),
        "`it` rejects \"स्xे\"\n  स्[x]े: after \"स्\", expected `C` or the end, found \"x\""
    );
}

#[test]
fn a_context_that_a_whole_input_cannot_meet_is_named() {
    assert_reasons(
        r#"struct it = after(V) "t" not_before(C);"#,
        "t",
        &[
            "the letters fit, but not `after(V)`; a whole input has nothing before or after it",
            FIND,
        ],
    );
    assert_reasons(
        r#"let it = C V not_before(C);"#,
        "bb",
        &[r#"b[b]: after "b", expected `V`, found "b", which is `C`"#],
    );
}

#[test]
fn an_accepted_word_shows_who_takes_what() {
    assert_reasons(
        r#"let stem = "ev" | "kitap"; let it = stem "ler"? - contains("x");"#,
        "evler",
        &[
            r#"[evler]: `stem "ler"?`"#,
            "  [ev]ler: `stem`",
            r#"    [ev]ler: `"ev"`"#,
            r#"  ev[ler]: `"ler"?`"#,
            r#"`contains("x")` is forbidden, and does not match"#,
        ],
    );
    assert_reasons(
        "#[dfa(shortest)] struct it<'t> = (syllable @ (C? V C?))+;",
        "bana",
        &[
            "[ba]na: the part `syllable`",
            "ba[na]: the part `syllable`",
            r#"it splits as syllable @ "ba" syllable @ "na""#,
        ],
    );
}

#[test]
fn long_words_and_deep_rules_get_short_answers() {
    let chain: String = (1..2000).map(|n| format!("let r{n} = r{} & .*;", n - 1)).collect();
    let rules = rules(&format!("{CLASSES} let r0 = (C V)*; {chain}"));
    for (name, word) in [("r0", "ba".repeat(100_000) + "a"), ("r1999", "baa".into())] {
        let explanation = rules.rule(name).unwrap().explain(&word);
        assert!(explanation.contains("ba[a]: ") && explanation.len() < 10_000, "{explanation}");
    }
}

fn random_rule(random: &mut fastrand::Rng, depth: usize) -> String {
    const ATOMS: [&str; 8] = ["\"a\"", "\"b\"", "\"ab\"", "\"\"", "V", "C", ".", ".*"];
    const FORMS: [&str; 12] = [
        "X Y",
        "X Y",
        "X | Y",
        "X & Y",
        "X - Y",
        "!X",
        "X*",
        "X{1,2}",
        "contains(X)",
        "both(X, Y)",
        "X => Y _",
        "X => # _, _ Y",
    ];
    if depth == 0 {
        return random.choice(ATOMS).unwrap().into();
    }
    let mut operand = || {
        let depth = random.usize(..depth);
        format!("({})", random_rule(random, depth))
    };
    let (x, y) = (operand(), operand());
    random.choice(FORMS).unwrap().replace('X', &x).replace('Y', &y)
}

/// Each claim of the form "`R` rejects "w"" or ""w" matches `R`" becomes an assertion.
#[test]
fn what_an_explanation_says_of_a_sub_rule_is_true() {
    let head =
        r#"alphabet = one_of("abc"); let V = "a"; let C = . - V; let both(x, y) = x y | y x;"#;
    let claims = [
        (r#"(?m)`(?<rule>[^`]*)` rejects (?<word>"\w*")$"#, "rejects"),
        (r#"(?m)(?<word>"\w*") matches `(?<rule>[^`]*)`$"#, "accepts"),
        (r"(?m)\[(?<word>\w*)\]\w*: `(?<rule>[^`]*)`$", "accepts"),
    ];
    let claims = claims.map(|(pattern, verb)| (regex::Regex::new(pattern).unwrap(), verb));
    let (mut random, mut count) = (fastrand::Rng::with_seed(11), 0);
    for _ in 0..120 {
        let mut text = format!("{head} let it = {};", random_rule(&mut random, 3));
        let compiled = rules(&text);
        for _ in 0..6 {
            let word: String = (0..random.usize(..6)).map(|_| random.char('a'..='c')).collect();
            let explanation = compiled.rule("it").unwrap().explain(&word);
            assert!(explanation.lines().count() > 1, "{text}\n{explanation}");
            for (pattern, verb) in &claims {
                for claim in
                    pattern.captures_iter(&explanation).filter(|it| !it["rule"].ends_with(" ..."))
                {
                    let word = claim["word"].trim_matches('"');
                    text += &format!("\nassert ({}) {verb} \"{word}\";", &claim["rule"]);
                    count += 1;
                }
            }
        }
        rules(&text);
    }
    assert!(count > 1000, "{count}");
}
