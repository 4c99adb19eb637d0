//! One line `SFX` or `PFX`.
//!
//! `SFX D y ied [^aeiou]y` strips `y` and adds `ied`, where the word ends as the condition says. A prefix is kept
//! backwards, and so is a suffix of the word in reverse.

use automata_engine::Symbol;

pub struct Rule {
    pub stripped: Vec<Symbol>,
    pub added: Vec<Symbol>,
    /// For each letter from the last: whether it is to be among some, or not.
    condition: Vec<(bool, Vec<Symbol>)>,
    pub line: usize,
}

impl Rule {
    /// From the three fields. `None` if the brackets of the last do not match.
    pub fn new(
        [stripped, added, condition]: [&str; 3],
        is_prefix: bool,
        line: usize,
    ) -> Option<Self> {
        let letters = |text: &str| Vec::from_iter(text.chars().map(Symbol::from));
        let [mut stripped, mut added] =
            [stripped, added].map(|text| letters(if text == "0" { "" } else { text }));
        let (mut classes, mut rest) = (Vec::new(), if condition == "." { "" } else { condition });
        let mut carets = 0;
        while let Some(first) = rest.chars().next() {
            let (class, after) = if first == '[' {
                rest[1..].split_once(']')?
            } else {
                rest.split_at(first.len_utf8())
            };
            match (first, class.strip_prefix('^')) {
                (']', _) => return None,
                ('^', _) => carets += 1,
                ('.', _) => classes.push((false, Vec::new())),
                ('[', Some(others)) => classes.push((false, letters(others))),
                _ => classes.push((true, letters(class))),
            }
            rest = after;
        }
        if is_prefix {
            stripped.reverse();
            added.reverse();
        } else {
            classes.reverse();
        }
        // To Hunspell a `^` is no anchor. It only asks for one more letter.
        classes.resize(classes.len() + carets, (false, Vec::new()));
        Some(Self { stripped, added, condition: classes, line })
    }

    /// Whether it applies to a word. `depth` rises to how many of the last letters it has looked at,
    /// which is one more than there are if it has seen the start.
    pub fn applies(&self, word: &[Symbol], may_strip_all: bool, depth: &mut usize) -> bool {
        let (stripped, condition) = (self.stripped.as_slice(), self.condition.as_slice());
        let must_stay = (!may_strip_all && !stripped.is_empty()) as usize;
        let mut back = 0;
        while back < condition.len() || back < stripped.len() + must_stay {
            back += 1;
            if back > *depth {
                *depth = back;
            }
            if back > word.len() {
                return false;
            }
            let letter = word[word.len() - back];
            if back <= stripped.len() && stripped[stripped.len() - back] != letter {
                return false;
            }
            if back <= condition.len()
                && condition[back - 1].0 != is_among(letter, &condition[back - 1].1)
            {
                return false;
            }
        }
        true
    }

    /// The word from which it makes another, given that this ends in what it adds.
    pub fn undo(&self, word: &[Symbol], may_strip_all: bool) -> Option<Vec<Symbol>> {
        let before = [&word[..word.len() - self.added.len()], &self.stripped].concat();
        self.applies(&before, may_strip_all, &mut 0).then_some(before)
    }
}

fn is_among(letter: Symbol, letters: &[Symbol]) -> bool {
    let mut i = 0;
    while i < letters.len() && letters[i] != letter {
        i += 1;
    }
    i < letters.len()
}
