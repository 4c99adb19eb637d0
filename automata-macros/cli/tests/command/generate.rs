//! Generated code stands alone, agrees with its rules, and says what each piece is for.

use crate::support::{Folder, finish, quietly};
use std::process::{Command, Stdio};

/// Between them, these take most shapes of matcher.
const PATTERNS: [&str; 9] = [
    "[a-z]+(ing|ed)",
    "[a-z]{4,8}",
    r"\d{4}-\d\d",
    r"\p{Cyrillic}+ть",
    r"\w+",
    "[^äöy]*|[^aou]*",
    "[ab]*a[ab]{5}",
    ".*(tion|ness|ment|able|less|ship).*",
    "(?i)sing|ring|walked|читать|kylässä",
];

const WORDS: &str = "sing SING singing walked walk ed 2024-02 2024-2 читать читал kylässä olympia \
    abbbbb babbbb aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaing kindness 語";

/// Every pattern and a word list, each as an item of this form.
fn items(folder: &Folder, form: &str) -> String {
    let mut seed = 1u32;
    let mut letter = || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        char::from(b'a' + (seed >> 24) as u8 % 26)
    };
    let list: String =
        (0..2000).map(|_| (0..7).map(|_| letter()).collect::<String>() + "\n").collect();
    folder.write("list.txt", list + "walk\n");
    let languages = PATTERNS.iter().map(|pattern| format!("regex(r\"{pattern}\")"));
    let item = |(index, language): (usize, String)| {
        format!("/// A rule.\n{}\n", form.replace('N', &index.to_string()).replace('X', &language))
    };
    languages.chain(["words(\"list.txt\")".into()]).enumerate().map(item).collect()
}

fn rustc(folder: &Folder, arguments: &str) {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2021", "-Dwarnings", "-Dmissing_docs"]).args(arguments.split(' '));
    rustc
        .current_dir(&folder.0)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    assert_eq!(finish(rustc, b""), quietly(0, ""));
}

#[test]
fn functions_compile_alone_and_agree_with_the_regex_crate() {
    let folder = Folder::new("alone");
    folder.write("a.dfa", items(&folder, "pub fn fN = X;"));
    let code = folder.run("generate a.dfa").out;
    assert_eq!(code, folder.run("generate ./a.dfa").out);
    assert!(!code.contains("unsafe") && !code.contains("list.txt"));
    folder.write("rules.rs", format!("//! Rules.\n#![no_std]\n{code}"));
    rustc(&folder, "--crate-type=lib rules.rs");

    let calls: String =
        (0..=PATTERNS.len()).map(|index| format!("rules::f{index}(word), ")).collect();
    let main = format!("for word in {WORDS:?}.split(' ') {{ println!(\"{{:?}}\", [{calls}]); }}");
    folder.write("main.rs", format!("//! Runs the rules.\nfn main() {{ {main} }}"));
    rustc(&folder, "--extern rules=librules.rlib main.rs");
    let oracles =
        PATTERNS.iter().chain(&["walk"]).map(|it| regex::Regex::new(&format!("^(?:{it})$")));
    let oracles: Vec<_> = oracles.map(Result::unwrap).collect();
    let verdicts =
        |word| format!("{:?}\n", Vec::from_iter(oracles.iter().map(|it| it.is_match(word))));
    let output = Command::new(folder.0.join("main")).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        String::from_iter(WORDS.split(' ').map(verdicts))
    );
}

#[test]
fn invocations_keep_their_modules_and_conditions() {
    let folder = Folder::new("modules");
    folder.write(
        "lib.rs",
        r#"#[cfg(all())] dfa! { pub fn f = "top"; }
        #[cfg(any())] dfa! { pub fn f = "never"; }
        mod a { dfa! { pub fn f = "a"; } mod b { dfa! { pub fn f = "b"; } } dfa! { pub fn g = "g"; } }
        #[cfg(any())] mod a { dfa! { pub fn f = "never"; } }"#,
    );
    let checks = r#"const _: () = assert!(f("top") && a::f("a") && a::b::f("b") && a::g("g"));"#;
    folder.write("out.rs", format!("//! Rules.\n{}{checks}", folder.run("generate lib.rs").out));
    rustc(&folder, "--crate-type=lib --emit=metadata out.rs");
}
