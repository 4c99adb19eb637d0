//! Small random dictionaries.
//!
//! The flags `A` and `B` are of prefixes, and `S`, `T` and `U` of suffixes. The small ones are in [`DIRECTIVES`].

use crate::library::Hunspell;
use crate::support::{cases, dictionary, edited, rules};
use fastrand::Rng;
use std::collections::BTreeSet;

const DIRECTIVES: &str = "NEEDAFFIX n\nCIRCUMFIX c\nFORBIDDENWORD f\nKEEPCASE k\nONLYINCOMPOUND o\nCOMPOUNDFLAG w\n\
    COMPOUNDBEGIN x\nCOMPOUNDMIDDLE y\nCOMPOUNDEND z\nCOMPOUNDPERMITFLAG p\nCOMPOUNDFORBIDFLAG q\n";

pub struct Affix {
    pub flag: char,
    pub is_cross: bool,
    pub stripped: String,
    pub added: String,
    pub flags: String,
    pub condition: &'static str,
}

pub struct Dictionary {
    pub letters: Vec<char>,
    pub entries: Vec<(String, String)>,
    pub affixes: Vec<Affix>,
    pub lines: Vec<&'static str>,
}

/// What a dictionary is made from.
pub struct Recipe {
    pub letters: &'static str,
    /// The small flags of entries, and of affixes.
    pub flags: [&'static str; 2],
    /// Each but `LANG` is there half of the time.
    pub lines: &'static [&'static str],
}

impl Dictionary {
    pub fn new(rng: &mut Rng, recipe: &Recipe) -> Self {
        let letters = Vec::from_iter(recipe.letters.chars());
        let word = |rng: &mut Rng, lengths| {
            String::from_iter((0..rng.usize(lengths)).map(|_| letters[rng.usize(..letters.len())]))
        };
        let some = |rng: &mut Rng, flags: &str, odds| {
            String::from_iter(flags.chars().filter(|_| rng.u8(..odds) == 0))
        };
        let mut affixes = Vec::new();
        for flag in "ABSTU".chars() {
            let is_cross = rng.u8(..4) > 0;
            affixes.extend((0..rng.usize(1..4)).map(|_| Affix {
                flag,
                is_cross,
                stripped: if rng.bool() { word(rng, 0..3) } else { String::new() },
                added: word(rng, 0..3),
                flags: some(rng, "ABSTU", 8) + &some(rng, recipe.flags[1], 4),
                condition: [".", ".", ".", "a", "[ab]", "[^a]", "[^b]a", "[aé][^é]b"]
                    [rng.usize(..8)],
            }));
        }
        let entries = (0..rng.usize(3..12))
            .map(|_| (word(rng, 1..5), some(rng, "ABSTU", 2) + &some(rng, recipe.flags[0], 4)))
            .collect();
        Self {
            entries,
            affixes,
            lines: recipe
                .lines
                .iter()
                .copied()
                .filter(|it| it.starts_with("LANG") || rng.bool())
                .collect(),
            letters,
        }
    }

    pub fn files(&self) -> [String; 2] {
        let mut aff = format!("SET UTF-8\n{DIRECTIVES}{}\n", self.lines.join("\n"));
        for same in self.affixes.chunk_by(|a, b| a.flag == b.flag) {
            let (flag, kind) = (same[0].flag, if same[0].flag < 'S' { "PFX" } else { "SFX" });
            aff += &format!(
                "{kind} {flag} {} {}\n",
                if same[0].is_cross { "Y" } else { "N" },
                same.len()
            );
            for Affix { stripped, added, flags, condition, .. } in same {
                let [stripped, added] =
                    [stripped, added].map(|it| if it.is_empty() { "0" } else { it });
                aff += &format!(
                    "{kind} {flag} {stripped} {added}{}{flags} {condition}\n",
                    if flags.is_empty() { "" } else { "/" }
                );
            }
        }
        let entries = self
            .entries
            .iter()
            .map(|(stem, flags)| format!("{stem}/{flags}").trim_end_matches('/').to_owned() + "\n");
        [aff, format!("{}\n{}", self.entries.len(), String::from_iter(entries))]
    }

    /// Stems with any affixes, whatever their flags; those joined, and with an edit; and all that in each case.
    pub fn words(&self, rng: &mut Rng, count: usize) -> BTreeSet<String> {
        let form = |rng: &mut Rng| {
            let (stem, _) = &self.entries[rng.usize(..self.entries.len())];
            (0..rng.usize(..5)).fold(stem.clone(), |word, _| {
                self.affixes[rng.usize(..self.affixes.len())].put_on(&word).unwrap_or(word)
            })
        };
        let word = |_| {
            let word =
                String::from_iter((0..[1, 1, 1, 2, 2, 3][rng.usize(..6)]).map(|_| form(rng)));
            cases(
                &if rng.u8(..5) == 0 { edited(rng, &word, &self.letters) } else { word },
                self.lines.contains(&"LANG tr_TR"),
            )
        };
        (0..count).flat_map(word).filter(|word| !word.is_empty()).collect()
    }
}

impl Affix {
    /// With no regard to its condition.
    pub fn put_on(&self, word: &str) -> Option<String> {
        Some(match self.flag < 'S' {
            true => self.added.clone() + word.strip_prefix(&self.stripped)?,
            false => word.strip_suffix(&self.stripped)?.to_owned() + &self.added,
        })
    }
}

/// With compounds by flags, one word in 10,000 may differ.
fn assert_agrees(test: &str, recipe: Recipe) {
    let (mut differing, mut accepted, mut total, mut first) = (0, 0, 0, String::new());
    for seed in 0..std::env::var("AUTOMATA_PATTERNS").map_or(100, |it| it.parse().unwrap()) {
        let rng = &mut Rng::with_seed(seed);
        let mut own = Dictionary::new(rng, &recipe);
        // Of a stem's entries Hunspell tries only one in a `COMPOUNDRULE`, as the manual says.
        let (has_rules, mut stems) =
            (own.lines.iter().any(|it| it.contains("RULE")), BTreeSet::new());
        own.entries.retain(|entry| stems.insert(entry.0.clone()) || !has_rules);
        let [aff, dic] = own.files();
        let path = dictionary(test, &aff, &dic);
        let (rules, theirs) = (rules(test, &path, "").unwrap(), Hunspell::new(test, &path, &[]));
        let ours = rules.rule("f").unwrap();
        for word in own.words(rng, 300).into_iter().chain(ours.samples(seed).take(100)) {
            let Some(expected) = theirs.accepts(&word) else { continue };
            (accepted, total) = (accepted + usize::from(expected), total + 1);
            if ours.matches(&word) != expected {
                differing += 1;
                first = if first.is_empty() {
                    format!("Hunspell says {expected} of {word:?} under\n{aff}{dic}")
                } else {
                    first
                };
            }
        }
    }
    assert!(accepted > total / 40 && accepted < total / 2, "{accepted} of {total}");
    assert!(
        differing <= if recipe.flags[0].contains('w') { total / 10_000 } else { 0 },
        "{differing} of {total} differ. {first}"
    );
}

#[test]
#[ignore = "needs libhunspell"]
fn affixes_agree_with_hunspell() {
    assert_agrees(
        "affixes",
        Recipe { letters: "abé", flags: ["nfko", "nco"], lines: &["FULLSTRIP"] },
    );
}

#[test]
#[ignore = "needs libhunspell"]
fn capitals_agree_with_hunspell() {
    let lines = &["FULLSTRIP", "CHECKSHARPS"];
    assert_agrees("capitals", Recipe { letters: "aabAB'sßs", flags: ["nfk", "n"], lines });
    assert_agrees(
        "capitals",
        Recipe { letters: "aiıIİ-", flags: ["k", ""], lines: &["LANG tr_TR"] },
    );
}

#[test]
#[ignore = "needs libhunspell"]
fn conversions_agree_with_hunspell() {
    let lines = &["IGNORE -", "ICONV 3\nICONV é a\nICONV bb É\nICONV AB b"];
    assert_agrees("conversions", Recipe { letters: "aabbé-", flags: ["nfk", "n"], lines });
}

#[test]
#[ignore = "needs libhunspell"]
fn compounds_agree_with_hunspell() {
    let lines = &[
        "COMPOUNDMIN 2",
        "COMPOUNDWORDMAX 3",
        "COMPOUNDMORESUFFIXES",
        "CHECKCOMPOUNDTRIPLE",
        "CHECKCOMPOUNDCASE",
    ];
    assert_agrees(
        "compounds",
        Recipe { letters: "abéd", flags: ["wwxyzzonq", "ppwxyzonq"], lines },
    );
    assert_agrees(
        "compounds",
        Recipe { letters: "abd", flags: ["wwxxyzzo", "ppo"], lines: &["COMPOUNDMIN 1"] },
    );
}

#[test]
#[ignore = "needs libhunspell"]
fn compound_rules_agree_with_hunspell() {
    let lines = &[
        "COMPOUNDMIN 1",
        "COMPOUNDRULE 3\nCOMPOUNDRULE g*hi\nCOMPOUNDRULE i?h*g\nCOMPOUNDRULE hgi*",
    ];
    assert_agrees("rules", Recipe { letters: "abédeh", flags: ["gghhiion", "pn"], lines });
}
