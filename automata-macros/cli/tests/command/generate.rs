//! Generated code stands alone, agrees with its rules, and says what each piece is for.

use crate::support::{Folder, quietly};
use std::process::Command;
use syn::visit::{self, Visit};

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

#[track_caller]
fn rustc(folder: &Folder, arguments: &str) {
    let arguments = format!("--edition=2021 -Dwarnings -Dmissing_docs {arguments}");
    assert_eq!(folder.rustc(&arguments), quietly(0, ""));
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

/// Every pattern as every kind of item, and symbols, assertions and contexts.
fn every_kind_of_rule(folder: &Folder) -> String {
    let forms = [
        "pub fn fN = X;",
        "pub struct SN = X;",
        "pub enum EN { A = \"!\", B = X }",
        "#[dfa(longest)] pub struct PN<'t> = a @ X b @ .*;",
    ];
    let mut text: String = forms.iter().map(|form| items(folder, form)).collect();
    text += r#"pub fn is_np = Tag::Det? Tag::Noun;
        pub enum Chunk { Np = is_np }
        pub struct Word = regex(r"\b[a-z]+ing\b");
        pub struct Flap = after(one_of("ao")) "t" not_before("s"+);
        pub enum Clitic { Not = "nt" before(" ") }
        #[dfa(shortest)] pub struct Pairs<'t> = (pair @ .{1,2})+;"#;
    text
}

fn every_kind_of_item(folder: &Folder) -> String {
    folder.write("a.dfa", every_kind_of_rule(folder));
    let outcome = folder.run("generate a.dfa");
    assert_eq!(outcome.code, 0, "{}", outcome.err);
    outcome.out
}

/// rustc is silent about much in a macro's output that it reports in a file. Nothing here calls a
/// method of a `struct` or an `enum`, and they are private.
#[test]
fn every_kind_of_item_compiles_in_a_bare_scope_with_no_warning() {
    let folder = Folder::new("runtime");
    folder.write("rules.rs", every_kind_of_item(&folder));
    folder.write("more.dfa", "pub fn is_a = \"a\";");
    folder.write("more.rs", folder.run("generate more.dfa").out);
    let functions: String = (0..=PATTERNS.len()).map(|index| format!("f{index}, ")).collect();
    let library = format!(
        "#![no_implicit_prelude] #![forbid(dead_code)] #![deny(warnings, unused_qualifications)]
        extern crate automata_runtime;
        pub enum Tag {{ Det, Noun }}
        mod rules {{ use super::Tag; include!(\"rules.rs\"); include!(\"more.rs\"); }}
        pub use self::rules::{{{functions} is_np, is_a}};"
    );
    folder.write("lib.rs", library);
    for edition in [2015, 2024] {
        let arguments = format!("--edition={edition} --crate-type=lib --emit=metadata lib.rs");
        assert_eq!(folder.rustc(&arguments), quietly(0, ""));
    }
}

/// The imports make paths of the code needless, and nothing in it is reachable from outside.
#[test]
fn the_strict_lints_may_be_forbidden() {
    let folder = Folder::new("strict");
    let mut rules = every_kind_of_rule(&folder);
    folder.write("cells.tsv", "a\t1\t0.5\n");
    let letters = |n: u32| [n, n / 7, n / 61].map(|it| char::from_u32(0x4E00 + it % 3001).unwrap());
    folder.write(
        "han.txt",
        String::from_iter((0..9000).flat_map(|n| letters(n * 97).into_iter().chain(['\n']))),
    );
    rules += r#"pub fn is_han = words("han.txt");
        pub static CELLS: Map<(u64, i64, u32, usize, f32, f64)> = words("cells.tsv", value = (2, 2, 2, 2, 3, 3));
        #[dfa(all)] pub struct Reading<'t> = (cell: CELLS)* (clitic: Sign)? rest @ .*;
        pub rewrite Minus { "+" -> "-"; }
        #[dfa(all, forms)] pub struct Negated<'t> = Minus((cell: CELLS)* (clitic: Sign)?);"#;
    let rules = format!("pub enum Sign {{ Plus = \"+\" }} {rules}").replace("pub ", "pub(crate) ");
    folder.write(
        "a.rs",
        format!("dfa! {{ {rules} }} mod inner {{ dfa! {{ pub(crate) fn f = \"a\"; }} }}"),
    );
    let outcome = folder.run("generate a.rs");
    assert_eq!(outcome.code, 0, "{}", outcome.err);
    folder.write("rules.rs", outcome.out);
    folder.write(
        "lib.rs",
        "#![forbid(unreachable_pub, unused_lifetimes, unused_qualifications, trivial_numeric_casts)]
        #![allow(dead_code, unused_imports)]
        extern crate automata_runtime;
        enum Tag { Det, Noun }
        mod rules {
            use automata_runtime::*; use self::Sign::*; use super::Tag::{self, *};
            include!(\"rules.rs\");
        }",
    );
    for edition in [2015, 2024] {
        let arguments = format!("--edition={edition} --crate-type=lib --emit=metadata lib.rs");
        assert_eq!(folder.rustc(&arguments), quietly(0, ""));
    }
}

#[test]
fn functions_stay_in_their_impl() {
    let folder = Folder::new("impl");
    folder.write(
        "lib.rs",
        r#"impl A { dfa! { pub fn f = "a"; } fn m() -> impl Sized { dfa! { pub fn local = "l"; } } }
        #[cfg(any())] impl A { dfa! { pub fn f = "never"; } }
        impl<T> B<T, { 1 + 1 }> where T: Fn([u8; 1]) -> u8 { const N: u8 = { 1 }; dfa! { pub fn f = "b"; } }
        dfa! { pub fn f = "free"; pub fn g = self::core::Tag::Noun; }"#,
    );
    let checks = r#"struct A; struct B<T, const N: usize>(T); mod core { pub enum Tag { Noun } }
        const _: () = assert!(A::f("a") && B::<fn([u8; 1]) -> u8, 2>::f("b") && !A::f("b"));
        const _: () = assert!(f("free") && local("l") && g(&[core::Tag::Noun]));"#;
    folder.write("out.rs", format!("//! Rules.\n{}{checks}", folder.run("generate lib.rs").out));
    rustc(&folder, "--crate-type=lib --emit=metadata -Adead_code out.rs");
}

/// The functions and tables that have no doc comment. A trait documents its own methods.
#[derive(Default)]
struct Undocumented {
    names: std::collections::BTreeSet<String>,
    seen: usize,
}

impl Undocumented {
    fn check(&mut self, attributes: &[syn::Attribute], name: &syn::Ident) {
        self.seen += 1;
        if !attributes.iter().any(|attribute| attribute.path().is_ident("doc")) {
            self.names.insert(name.to_string());
        }
    }
}

impl Visit<'_> for Undocumented {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Fn(it) => self.check(&it.attrs, &it.sig.ident),
            syn::Item::Static(it) => self.check(&it.attrs, &it.ident),
            syn::Item::Const(it)
                if matches!(*it.ty, syn::Type::Array(_) | syn::Type::Reference(_)) =>
            {
                self.check(&it.attrs, &it.ident);
            }
            syn::Item::Impl(block) if block.trait_.is_none() => {
                for item in &block.items {
                    if let syn::ImplItem::Fn(it) = item {
                        self.check(&it.attrs, &it.sig.ident);
                    }
                }
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }
}

#[test]
fn every_function_and_table_says_what_it_is_for() {
    let folder = Folder::new("comments");
    let code = every_kind_of_item(&folder);
    let mut undocumented = Undocumented::default();
    let in_macro = code.split_once("() => {").unwrap().1.rsplit_once("}}").unwrap().0;
    undocumented.visit_file(&syn::parse_file(in_macro).unwrap());
    assert!(undocumented.seen > 100 && undocumented.names.is_empty(), "{:?}", undocumented.names);
}
