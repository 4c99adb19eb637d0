//! `apply` of the ten rules for Spanish, beside foma's library and a chain of `regex` replacements.

use automata_benches::data;
use automata_benches::foma::{Foma, Side, strings};
use automata_benches::measure::{header, race};
use regex::{Captures, Regex};
use std::borrow::Cow;

automata_macros::dfa!(include "../examples/rules/spanish-sounds.dfa";);

/// What is written for a match: a template, or its value.
enum Writes {
    Template(&'static str),
    Values(fn(&str) -> &'static str),
}

/// The crate has no look-around, so a context is a group that is written back. The last rule takes three steps.
const CHAIN: [(&str, Writes); 12] = [
    ("x", Writes::Template("ks")),
    ("c([eiéí])", Writes::Template("θ$1")),
    ("g([eiéí])", Writes::Template("x$1")),
    ("([gq])u([eiéí])", Writes::Template("$1$2")),
    (
        "ch|ll|[ñcqzjvhü]",
        Writes::Values(|it| match it {
            "ch" => "ʧ",
            "ll" => "ʎ",
            "ñ" => "ɲ",
            "c" | "q" => "k",
            "z" => "θ",
            "j" => "x",
            "v" => "b",
            "h" => "",
            _ => "u",
        }),
    ),
    ("(^|[ \n.,;:!?¡¿()lns])r", Writes::Template("${1}rr")),
    ("rr?", Writes::Values(|it| if it == "rr" { "r" } else { "ɾ" })),
    ("y([ \n.,;:!?¡¿()]|$)", Writes::Template("i$1")),
    ("n([bp])", Writes::Template("m$1")),
    ("([aeiouáéíóú])b", Writes::Template("${1}β")),
    ("([aeiouáéíóú])d", Writes::Template("${1}ð")),
    ("([aeiouáéíóú])g", Writes::Template("${1}ɣ")),
];

fn by_chain<'t>(regexes: &[Regex], text: &'t str) -> Cow<'t, str> {
    regexes.iter().zip(&CHAIN).fold(text.into(), |text, (regex, (_, writes))| {
        let written = match writes {
            Writes::Template(template) => regex.replace_all(&text, *template),
            Writes::Values(value) => regex.replace_all(&text, |found: &Captures| value(&found[0])),
        };
        if let Cow::Owned(written) = written { written.into() } else { text }
    })
}

fn main() {
    let regexes = CHAIN.map(|rule| Regex::new(rule.0).unwrap());
    let [sorted, indexed] = Foma::load("spanish-sounds", Side::Upper);
    let (list, text) = (data::list(data::SPANISH), data::spanish_text().to_lowercase());
    let (words, lines) = (Vec::from_iter(list.lines()), Vec::from_iter(text.split('\n')));
    header(&["text", "ours, ns a byte", "foma", "`regex`", "against the faster"]);
    // foma takes a file line by line.
    for (name, inputs, pieces) in [
        ("words", &words, &words),
        ("lines", &lines, &lines),
        ("a whole file", &vec![&*text], &lines),
    ] {
        assert!(
            inputs.iter().all(|input| Sounds.apply(input) == by_chain(&regexes, input)),
            "the engines differ on {name}"
        );
        let ours = || inputs.iter().map(|input| Sounds.apply(input).len()).sum();
        let chain = || inputs.iter().map(|input| by_chain(&regexes, input).len()).sum();
        let pieces = strings(pieces);
        assert_eq!(
            sorted.weigh(&pieces, 1) + pieces.len() - inputs.len(),
            ours(),
            "foma differs on {name}"
        );
        let times =
            race([&ours, &|| sorted.weigh(&pieces, 1), &|| indexed.weigh(&pieces, 1), &chain]);
        let bytes: usize = inputs.iter().map(|input| input.len()).sum();
        let [ours, foma, chain] =
            [times[0], times[1].min(times[2]), times[3]].map(|time| time / bytes as f64);
        println!(
            "| {name} | {ours:.1} | {foma:.1} | {chain:.1} | {:.1}x |",
            foma.min(chain) / ours
        );
    }
}
