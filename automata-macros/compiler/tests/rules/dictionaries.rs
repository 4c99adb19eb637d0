//! The faults of `static` items and of their files.

use crate::support::Package;
use automata_compiler::{Assertions, Rules};

fn read(rule: &str, list: &str) -> Result<Rules, String> {
    let package = Package::new();
    package.write("a.txt", list);
    Rules::read(package.write("rules.dfa", rule), Assertions::Check).map_err(|error| {
        assert_eq!(error.messages().len(), 1, "{error}");
        error.messages()[0].text.clone()
    })
}

#[test]
fn a_cell_that_does_not_fit_is_named_with_its_line() {
    for (kind, good, bad, why) in [
        ("u8", "255", "256", "\"256\" does not fit `u8`"),
        ("u32", "1", "-1", "\"-1\" does not fit `u32`"),
        ("u32", "1", "1,000", "\"1,000\" does not fit `u32`"),
        ("i8", "-128", "128", "\"128\" does not fit `i8`"),
        ("i64", "0", "-9223372036854775809", "\"-9223372036854775809\" does not fit `i64`"),
        ("f32", "3e38", "1e39", "\"1e39\" does not fit `f32`"),
        ("f64", "1.5", "1,5", "\"1,5\" does not fit `f64`"),
        ("bool", "true", "yes", "\"yes\" does not fit `bool`"),
        ("char", "ж", "ab", "\"ab\" does not fit `char`"),
        ("Pos", "Noun", "Noun(exit())", "\"Noun(exit())\" is no variant of `Pos`"),
        ("Pos", "Noun", "self", "\"self\" is no variant of `Pos`"),
    ] {
        let rule = format!("static A: Map<{kind}> = words(\"a.txt\", value = 2);");
        let error = read(&rule, &format!("m\t{good}\n\nz\t{bad}\na\t{bad}\n")).unwrap_err();
        assert_eq!(error, format!("a.txt:3: {why}"));
    }
}

#[test]
fn each_mistake_has_one_error() {
    for (rule, expected) in [
        (r#"A: Map<u8> = words("a.txt", value = 3);"#, "a.txt:1: there is no column 3"),
        (r#"A: Map<u8> = words("a.txt", value = (2, 2));"#, "has one cell, but `value` names 2"),
        (r#"A: Map<[u8; 2]> = words("a.txt", value = 2);"#, "a cell cannot be read as `[u8;2]`"),
        (r#"A: Map<Count> = words("a.txt", value = 2);"#, "cannot see through an alias"),
        (r#"A: Map<String> = words("a.txt", value = 2);"#, "write `&str`"),
        (r#"A: Map<u8> = words("a.txt", column = 1);"#, "`A` has no value for \"a\""),
        (r#"A: Map<u8> = { "a" => 1 } | "b";"#, "`A` has no value for \"b\""),
        (r#"A: Map<u8> = { "a" => 1 } "s";"#, "`A` has no value for \"as\""),
        (r#"A: Map<u8> = ('0'..='9'){9};"#, "`A` has no value for \"000000000\""),
        (r#"A: Map<u8> = { "a" => 1 } & { "a" => 2 };"#, "both sides of `&` have values"),
        (r#"A: Map<u8> = { "a"+ => 1 };"#, "infinitely many words"),
        (r#"A: Map<u8> = { ('0'..='9'){9} => 1 };"#, "more words than 16 times the limit"),
        (r#"A: Map<u8> = { "a" => 1 "b" => 2 };"#, "expected `,` after this value"),
        (r#"A: Map<u8> = { "a" => };"#, "expected a value"),
        (r#"A: Map<u8> = { "a" => 1, "b" };"#, "expected `=>`"),
        (r#"A: Set = "a"*;"#, "`A` has infinitely many words"),
        (r#"A: Set = ('0'..='1'){32};"#, "`A` has 2³² words or more"),
        (r#"A: Set = Tag::Noun;"#, "a dictionary holds text"),
        (r#"A: Map = "a";"#, "`Map` with the type of its values"),
        (r#"A: Map<u8 = "a";"#, "expected `>`"),
        (r#"A: Set = {"a", "b"};"#, r#"write `"a" | "b"`"#),
        (r#"A: Set = ["a", "b", "c"];"#, r#"write `"a" | "b" | ..`"#),
        (r#"A: Set = &['a', 'b',];"#, "write `'a' | 'b'`"),
        (r#"A: Set = {"a"};"#, r#"write `"a"`"#),
        (r#"A: Map<u8> = { #[inline] "a" => 1 };"#, "the only attribute of an arm"),
        (r#"A: Map<u8> = { #[cfg()] "a" => 1 };"#, "`cfg` needs a condition"),
        (r#"A: Map<u8> = { "a" => 1, #[cfg(not(unix))] "b" };"#, "expected `=>`"),
        (r#"A = "a";"#, "expected `:`"),
    ] {
        let error = read(&format!("static {rule}"), "a\t1\n").unwrap_err();
        assert!(error.contains(expected), "{rule}: {error}");
    }
}

#[test]
fn a_word_may_repeat_in_a_file_but_gets_a_warning_between_braces() {
    let rules =
        read(r#"static A: Map<u8> = words("a.txt", value = 2);"#, "a\t2\nb\t3\na\t1\n").unwrap();
    assert!(rules.warnings().is_empty() && rules.rule("A").unwrap().values("a") == ["2", "1"]);
    let rules = read(r#"static A: Map<u8> = { "a" => 2, "b" | "a" => 1 };"#, "").unwrap();
    let [warning] = &rules.warnings()[..] else { panic!("{:?}", rules.warnings()) };
    assert!(warning.text.starts_with("\"a\" has a value already"));
}

#[test]
fn arms_may_have_eight_conditions() {
    let map = |count| {
        let arms =
            (0..count).map(|n| format!("#[cfg(c{n})] \"{n}\" => 1, #[cfg(not(c{n}))] \"x\" => 1,"));
        read(&format!("static A: Map<u8> = {{ {} }};", String::from_iter(arms)), "")
    };
    let code = map(8).unwrap().expand().unwrap()[0].code.to_string();
    assert_eq!(code.matches("static A").count(), 256);
    assert!(map(9).unwrap_err().contains("the limit of 8"));
}

#[test]
fn an_error_under_some_conditions_is_generated_under_them() {
    let rules = read(r#"static A: Map<u8> = { #[cfg(x)] "a" => 1, "b" => 2 } | "a";"#, "").unwrap();
    let code = rules.expand().unwrap()[0].code.to_string().replace(' ', "");
    let conditional =
        regex::Regex::new(r"#\[cfg\(not\(x\)\)\]type\w+=<\[\(\);compile_error!").unwrap();
    assert!(conditional.is_match(&code) && code.matches("compile_error!").count() == 1, "{code}");
}

#[test]
fn a_part_is_told_which_case_rules_its_dictionary_lacks() {
    for (map, call, help) in [
        (r#"ignore_case("iz")"#, r#"x: K, "tr""#, r#"add `"tr"` to the `ignore_case` of `K`"#),
        (r#"ignore_case("iz", "tr")"#, "x: K", r#"add `"tr"` to this `ignore_case`"#),
        (r#""iz""#, r#"x: K, "tr""#, r#"use `ignore_case(.., "tr")` in `K`"#),
    ] {
        let map = map.replace("\"iz\"", "{ \"iz\" => 1 }");
        let rule = format!("static K: Map<u8> = {map}; struct W<'t> = ignore_case({call});");
        let error = read(&rule, "").unwrap_err();
        assert!(error.contains(help), "{error}");
    }
}

#[test]
fn a_dotted_capital_gets_a_warning_without_turkish_rules() {
    let warnings = |rule| read(rule, "").unwrap().warnings();
    assert!(warnings(r#"static A: Set = ignore_case("İzmir");"#)[0].text.contains("\"tr\""));
    assert_eq!(warnings(r#"static A: Set = ignore_case("İzmir", "tr");"#), []);
}

#[test]
fn values_do_not_multiply_through_unions() {
    let doubling = "let a = a | reverse(a);".repeat(60);
    let rules = read(&format!("let a = {{ \"xy\" => 1 }}; {doubling} static A: Map<u8> = a;"), "");
    assert_eq!(rules.unwrap().rule("A").unwrap().values("yx"), ["1"]);
}
