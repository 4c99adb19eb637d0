//! The readings and the forms of Turkish and English words, beside foma's library on the same grammars.

use automata_benches::foma::{Foma, Side, strings};
use automata_benches::measure::{header, race};
use automata_benches::project::{self, Project};
use automata_benches::{data, options};
use std::fmt::Debug;

/// Tuning has seen only the first.
mod turkish {
    include!(concat!(env!("OUT_DIR"), "/turkish.rs"));
    pub fn lemmas() -> Vec<&'static str> {
        ROOTS.iter().map(|it| it.value()).collect()
    }
}

mod english {
    include!(concat!(env!("OUT_DIR"), "/english.rs"));
    pub fn lemmas() -> [Vec<&'static str>; 2] {
        [&NOUNS, &VERBS].map(|map| map.iter().map(|it| it.value()).collect())
    }
}

use english::{Tense, Verb};
use turkish::{Case, Noun, Number, Possessor};

/// `ours` gives the total length of the outputs of all inputs.
fn compare(name: &str, inputs: &[&str], ours: &dyn Fn() -> usize, [sorted, indexed]: &[Foma; 2]) {
    let inputs = strings(inputs);
    let [sorted, indexed] = [sorted, indexed].map(|foma| || foma.weigh(&inputs, usize::MAX));
    assert_eq!([sorted(), indexed()], [ours(); 2], "the engines differ on {name}");
    let [ours, sorted, indexed] =
        race([ours, &sorted, &indexed]).map(|time| time / inputs.len() as f64);
    println!(
        "| {name} | {ours:.0} | {sorted:.0} | {indexed:.0} | {:.1}x |",
        sorted.min(indexed) / ours
    );
}

/// `gloss` writes out each reading of a word, as foma does.
fn analysis(language: &str, fixture: &str, list: &str, gloss: impl Fn(&str, &mut String)) {
    let weigh = |word: &str, line: &mut String| {
        line.clear();
        gloss(word, line);
        line.len()
    };
    let (fomas, words) = (Foma::load(fixture, Side::Lower), data::list(list));
    // Side by side in memory, as in a text.
    let known =
        Vec::from_iter(words.lines().filter(|word| weigh(word, &mut String::new()) > 0)).join("\n");
    for (name, words) in [("all words of the list", &words), ("words that have one", &known)] {
        let words = Vec::from_iter(words.lines());
        let ours = || {
            let line = &mut String::new();
            words.iter().map(|word| weigh(word, line)).sum()
        };
        compare(&format!("{language} readings, {name}"), &words, &ours, &fomas);
    }
}

/// Each request has its gloss for foma.
fn generation<R: Copy>(
    language: &str,
    fixture: &str,
    mut requests: Vec<(String, R)>,
    weigh: impl Fn(R) -> usize,
) {
    fastrand::Rng::with_seed(1).shuffle(&mut requests);
    let glosses = Vec::from_iter(requests.iter().map(|it| it.0.as_str()));
    let ours = || requests.iter().map(|it| weigh(it.1)).sum();
    compare(&format!("{language} `forms`"), &glosses, &ours, &Foma::load(fixture, Side::Upper));
}

fn pick<T: Copy + Debug>(rng: &mut fastrand::Rng, tags: &[T], gloss: &mut String) -> Option<T> {
    tags.get(rng.usize(..=tags.len())).copied().inspect(|tag| *gloss += &format!("+{tag:?}"))
}

fn turkish(rng: &mut fastrand::Rng) {
    use {Case::*, Possessor::*};
    analysis("Turkish", "turkish-nouns", data::TURKISH, |word, line| {
        for Noun { lemma, number, possessor, case } in Noun::parse_all(word) {
            line.push_str(lemma);
            line.extend(number.map(|_| "+Pl"));
            line.extend(
                possessor.map(|tag| ["+P1sg", "+P2sg", "+P3sg", "+P1pl", "+P2pl"][tag as usize]),
            );
            line.extend(
                case.map(|tag| ["+Acc", "+Dat", "+Loc", "+Abl", "+Gen", "+Ins"][tag as usize]),
            );
        }
    });
    let request = |lemma: &'static str| {
        let mut gloss = String::from(lemma);
        let number = pick(rng, &[Number::Pl], &mut gloss);
        let possessor = pick(rng, &[P1sg, P2sg, P3sg, P1pl, P2pl], &mut gloss);
        let case = pick(rng, &[Acc, Dat, Loc, Abl, Gen, Ins], &mut gloss);
        (gloss, (lemma, number, possessor, case))
    };
    let requests = turkish::lemmas().into_iter().map(request).collect();
    generation("Turkish", "turkish-nouns", requests, |it| {
        Noun::forms(it.0, it.1, it.2, it.3).map(|form| form.len()).sum()
    });
}

fn english(rng: &mut fastrand::Rng) {
    use Tense::*;
    analysis("English", "english-words", data::ENGLISH, |word, line| {
        for english::Noun { lemma, number } in english::Noun::parse_all(word) {
            line.extend([lemma, "+N", number.map_or("", |_| "+Pl")]);
        }
        for Verb { lemma, tense } in Verb::parse_all(word) {
            line.extend([
                lemma,
                "+V",
                tense.map_or("", |tag| ["+Third", "+Past", "+Participle", "+Gerund"][tag as usize]),
            ]);
        }
    });
    let ([nouns, verbs], mut requests) = (english::lemmas(), Vec::new());
    for lemma in nouns {
        let mut gloss = format!("{lemma}+N");
        let number = pick(rng, &[english::Number::Pl], &mut gloss);
        requests.push((gloss, (lemma, Ok(number))));
    }
    for lemma in verbs {
        let mut gloss = format!("{lemma}+V");
        let tense = pick(rng, &[Third, Past, Participle, Gerund], &mut gloss);
        requests.push((gloss, (lemma, Err(tense))));
    }
    generation("English", "english-words", requests, |(lemma, tag)| {
        tag.map_or_else(|it| Verb::forms(lemma, it), |it| english::Noun::forms(lemma, it))
            .map(|form| form.len())
            .sum()
    });
}

fn build() {
    let (project, items) =
        (Project::with_runtime(), include_str!(concat!(env!("OUT_DIR"), "/turkish.rs")));
    let call = "Noun::parse_all(word).flat_map(|it| Noun::forms(it.lemma, None, it.possessor, it.case)).count() > 1";
    let sources =
        [project::baseline(), project::program(&[format!("{{ {items} |word: &str| {call} }}")])];
    let [bare, full] = sources.map(|source| {
        (["dev", "release"].map(|it| project.rebuild(&source, it).0), project.binary_bytes())
    });
    let [debug, release] = [0, 1].map(|profile| full.0[profile] - bare.0[profile]);
    println!(
        "\nThe Turkish grammar adds {debug:.1} s to a debug build, {release:.1} s to a release build, and {} kB.",
        (full.1 - bare.1) / 1000
    );
}

fn main() {
    if turkish::lemmas().len() < 1000 {
        return println!("This needs the lists of ../shared/data.");
    }
    header(&["work", "ours, ns a word", "foma", "foma, indexed", "against the faster"]);
    for (name, run) in
        [("Turkish", turkish as fn(&mut _)), ("English", english), ("build", |_| build())]
    {
        if options::is_chosen(name) {
            run(&mut fastrand::Rng::with_seed(1));
        }
    }
}
