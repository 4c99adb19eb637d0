//! Cases from `../shared/conformance`. Where that folder is missing, there are none.

use std::{collections::BTreeMap, fs, path::Path};

/// The haystacks of each pattern, and whether it is for text.
type Data = BTreeMap<(String, bool), Vec<Vec<u8>>>;

/// That of the `regex` crate.
pub fn regex_data(folder: &Path) -> Data {
    let mut haystacks = Data::new();
    let files =
        fs::read_dir(folder.join("regex")).into_iter().flatten().map(|entry| entry.unwrap().path());
    for file in files.filter(|path| path.extension().is_some_and(|extension| extension == "toml")) {
        let data: toml::Table = fs::read_to_string(file).unwrap().parse().unwrap();
        for test in data["test"].as_array().unwrap() {
            let flag = |name: &str, default| {
                test.get(name).map_or(default, |value| value.as_bool().unwrap())
            };
            let haystack = test["haystack"].as_str().unwrap();
            let haystack =
                if flag("unescape", false) { unescape(haystack) } else { haystack.into() };
            let case = if flag("case-insensitive", false) { "i" } else { "" };
            let unicode = if flag("unicode", true) { "u" } else { "-u" };
            let patterns =
                test["regex"].as_array().cloned().unwrap_or_else(|| vec![test["regex"].clone()]);
            for pattern in patterns {
                let pattern = format!("(?{case}{unicode}){}", pattern.as_str().unwrap());
                let is_text =
                    regex_syntax::parse(&pattern).is_ok() && std::str::from_utf8(&haystack).is_ok();
                if is_text {
                    haystacks.entry((pattern.clone(), true)).or_default().push(haystack.clone());
                }
                if !is_text || !flag("utf8", true) {
                    haystacks.entry((pattern, false)).or_default().push(haystack.clone());
                }
            }
        }
    }
    haystacks.values_mut().for_each(|all| all.sort());
    haystacks
}

fn listed(haystacks: &[Vec<u8>]) -> String {
    Vec::from_iter(haystacks.iter().map(|bytes| format!("b\"{}\"", bytes.escape_ascii())))
        .join(", ")
}

/// The calls of `regex!` for one half, each with its haystacks. Bytes also get a quarter of those for text.
pub fn calls(data: &Data, is_text: bool) -> Vec<String> {
    let cases =
        data.iter().enumerate().filter(|(at, it)| it.0.1 == is_text || (!is_text && at % 4 == 1));
    Vec::from_iter(cases.enumerate().map(|(index, (_, ((pattern, _), haystacks)))| {
        format!("({}, &[{}])", crate::compatible::call(pattern, is_text, index), listed(haystacks))
    }))
}

/// The text cases and the byte cases of items, each with its haystacks.
pub fn regex_cases(data: Data) -> (Vec<String>, Vec<String>) {
    let (mut text, mut bytes) = (Vec::new(), Vec::new());
    for ((pattern, is_text), haystacks) in data {
        let haystacks = listed(&haystacks);
        if is_text {
            let first = crate::first::regex_case(&pattern);
            text.push(format!("(text_case!({pattern:?}), {first}, &[{haystacks}])"));
        } else {
            // A byte string is ASCII, so other characters become escapes of the regex.
            let escape = |c: char| {
                if c.is_ascii() { c.into() } else { format!("\\x{{{:X}}}", u32::from(c)) }
            };
            let pattern: String = pattern.chars().map(escape).collect();
            bytes.push(format!(
                "(byte_case!(b\"{}\"), &[{haystacks}])",
                pattern.as_bytes().escape_ascii()
            ));
        }
    }
    (text, bytes)
}

fn unescape(text: &str) -> Vec<u8> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    loop {
        let (byte, length) = match rest {
            [] => return bytes,
            [b'\\', b'x', ..] => {
                (u8::from_str_radix(std::str::from_utf8(&rest[2..4]).unwrap(), 16).unwrap(), 4)
            }
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [byte, ..] => (*byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}

pub fn hard_cases(folder: &Path) -> Vec<String> {
    let case = |line: &str| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let input: Vec<(String, usize)> = serde_json::from_value(case["input"].clone()).unwrap();
        let longest: Option<(usize, usize)> =
            serde_json::from_value(case["longest"].clone()).unwrap();
        format!(
            "(text_case!({:?}), &{input:?}, {}, {longest:?})",
            case["pattern"].as_str().unwrap(),
            case["whole"]
        )
    };
    fs::read_to_string(folder.join("hard-cases.jsonl"))
        .unwrap_or_default()
        .lines()
        .map(case)
        .collect()
}
