//! Sorts the symbols of an alphabet into the kinds of `automata_layout::kinds`.

use crate::packed::widened;
use automata_engine::{Alphabet, ClassTrie, EDGE, Symbol};
use automata_layout::STRAYS;
use automata_layout::kinds::{ASCII, DIRECT, STANDARD};
use automata_layout::packed::Packed;
use std::sync::LazyLock;

/// The way from a symbol to its kind.
pub enum Trie {
    /// All characters above ASCII are alike, so none is needed.
    None,
    /// The runtime's own.
    Standard,
    Own(Box<OwnTrie>),
}

/// As the fields of `Kinds`.
pub struct OwnTrie {
    pub direct: Vec<u64>,
    pub blocks: Vec<u64>,
    pub top: Vec<u64>,
    pub middle: Vec<u64>,
    pub leaves: Vec<u64>,
}

pub struct Kinds {
    pub trie: Trie,
    /// The class of each kind: from 1, and 0 for the symbols that no edge reads.
    pub classes: Vec<u64>,
}

/// Symbols above ASCII, from the first to before the second, that are all of one kind.
type Run = (Symbol, Symbol, usize);

/// No input holds any other surrogate, so those may be of any kind.
const READ: [(Symbol, Symbol); 3] =
    [(ASCII as Symbol, 0xD800), (STRAYS.start, STRAYS.end), (0xE000, EDGE + 1)];

const WITHOUT_TRIE: [Run; 4] = [
    (READ[0].0, READ[0].1, ASCII),
    (STRAYS.start, STRAYS.end, ASCII + 2),
    (READ[2].0, EDGE, ASCII),
    (EDGE, EDGE + 1, ASCII + 1),
];

/// One process expands all the macros of a crate, so this is worked out once for them all.
static STANDARD_RUNS: LazyLock<Vec<Run>> = LazyLock::new(|| {
    let mut runs = Vec::new();
    for (mut first, end) in READ {
        while first < end {
            let next = STANDARD.run_end(first, end - 1);
            runs.push((first, next, STANDARD.of(first)));
            first = next;
        }
    }
    runs
});

impl Kinds {
    /// With the smallest trie that will do.
    pub fn new(alphabet: &Alphabet) -> Self {
        let without = classes_of(alphabet, &WITHOUT_TRIE);
        let without = without.map(|classes| Self { trie: Trie::None, classes });
        without.or_else(|| Self::standard(alphabet)).unwrap_or_else(|| Self::own(alphabet))
    }

    /// By the runtime's trie, if no class cuts one of its kinds.
    pub fn standard(alphabet: &Alphabet) -> Option<Self> {
        Some(Self { trie: Trie::Standard, classes: classes_of(alphabet, &STANDARD_RUNS)? })
    }

    /// Kinds are numbered as they first appear, so alphabets that agree above ASCII get one trie.
    pub fn own(alphabet: &Alphabet) -> Self {
        let (starts, classes_of_spans) = (alphabet.span_starts(), alphabet.span_classes());
        let mut classes = first_classes(alphabet, ASCII as Symbol);
        let (mut firsts, mut kinds) =
            (Vec::from_iter(0..ASCII as Symbol), Vec::from_iter(0..ASCII as u32));
        let kind_of_class = &mut vec![0; alphabet.class_count() + 1][..];
        let mut span = starts.partition_point(|&start| start as usize <= ASCII) - 1;
        while span < starts.len() && starts[span] <= EDGE {
            let class = classes_of_spans[span].wrapping_add(1) as usize;
            if kind_of_class[class] == 0 {
                kind_of_class[class] = classes.len() as u32;
                classes.push(class as u64);
            }
            firsts.push(starts[span].max(ASCII as Symbol));
            kinds.push(kind_of_class[class]);
            span += 1;
        }
        let trie = ClassTrie::of_spans(&firsts, &kinds);
        let [direct, blocks, top, middle, mut leaves] =
            [&trie.direct[..], &trie.blocks, &trie.top, &trie.middle, &trie.leaves].map(widened);
        leaves.extend([0; Packed::PADDING]);
        Self { trie: Trie::Own(OwnTrie { direct, blocks, top, middle, leaves }.into()), classes }
    }
}

/// The class of each symbol below `end`, which is at most [`DIRECT`].
pub fn first_classes(alphabet: &Alphabet, end: Symbol) -> Vec<u64> {
    let (starts, classes) = (alphabet.span_starts(), alphabet.span_classes());
    let (mut found, mut span) = (Vec::new(), 0);
    while found.len() < end.min(DIRECT) as usize {
        let span_end = if span + 1 < starts.len() { starts[span + 1].min(end) } else { end };
        found.resize(span_end as usize, classes[span].wrapping_add(1).into());
        span += 1;
    }
    found
}

/// The class of each kind, if all the runs of a kind lie in one.
fn classes_of(alphabet: &Alphabet, runs: &[Run]) -> Option<Vec<u64>> {
    const UNKNOWN: u64 = u64::MAX;
    let (starts, classes) = (alphabet.span_starts(), alphabet.span_classes());
    let (mut by_kind, mut span, mut run) = (first_classes(alphabet, ASCII as Symbol), 0, 0);
    while run < runs.len() {
        let (first, end, kind) = runs[run];
        while span + 1 < starts.len() && starts[span + 1] <= first {
            span += 1;
        }
        if kind >= by_kind.len() {
            by_kind.resize(kind + 1, UNKNOWN);
        }
        let (class, known) =
            (classes[span].wrapping_add(1) as u64, &mut by_kind.as_mut_slice()[kind]);
        if (span + 1 < starts.len() && starts[span + 1] < end)
            || (*known != UNKNOWN && *known != class)
        {
            return None;
        }
        (*known, run) = (class, run + 1);
    }
    Some(by_kind)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::packed::little_endian;
    use automata_engine::regex::{Mode, compile};
    use automata_engine::{Budget, Dfa, Limits, SymbolSet};

    fn dfa(pattern: &str) -> Dfa {
        compile(pattern, Mode::Text, &mut Budget::new(Limits::new())).unwrap()
    }

    /// After an update of regex-syntax, `SNAPSHOT=overwrite` rewrites the files.
    #[test]
    fn the_standard_trie_is_that_of_the_classes_of_regex_syntax() {
        // Each class is followed by a mark of its own, which keeps it apart from the others.
        let classes = dfa(r"\w|\d1|\s2|ſ3|\u{212A}4");
        let strays = Dfa::one_of(&SymbolSet::strays());
        let all =
            Dfa::concat(&[&classes, &Dfa::symbol(EDGE), &strays], &mut Budget::new(Limits::new()));
        let Trie::Own(trie) = Kinds::own(all.unwrap().alphabet()).trie else { panic!() };
        let OwnTrie { direct, blocks, top, middle, leaves } = &*trie;
        let files = [
            ("direct", direct, 2),
            ("blocks", blocks, 2),
            ("top", top, 2),
            ("middle", middle, 2),
            ("leaves", leaves, 1),
        ];
        for (name, values, width) in files {
            let folder = concat!(
                env!("CARGO_MANIFEST_DIR"),
                "/../../../automata-runtime/layout/src/standard"
            );
            let (path, bytes) = (format!("{folder}/{name}.bin"), little_endian(values, width));
            if std::env::var_os("SNAPSHOT").is_some() {
                std::fs::write(&path, &bytes).unwrap();
            }
            assert!(std::fs::read(path).unwrap() == bytes, "{name} is out of date");
        }
    }

    #[test]
    fn the_standard_trie_serves_just_the_patterns_that_it_fits() {
        for pattern in [r"\w+-\d\s[^x]", "(?i)skip.", r"[^\W\d]"] {
            let (dfa, symbols) = (dfa(pattern), (0..0x2_0000).chain([0xE_01EF, 0xE_01F0, EDGE]));
            let Kinds { trie: Trie::Standard, classes } = Kinds::new(dfa.alphabet()) else {
                panic!("{pattern}")
            };
            for symbol in symbols.filter(|it| !(0xD800..0xE000).contains(it) || STRAYS.contains(it))
            {
                let expected = dfa.alphabet().class_of(symbol).wrapping_add(1);
                assert_eq!(
                    classes[STANDARD.of(symbol)],
                    expected.into(),
                    "{symbol:X} in {pattern}"
                );
            }
        }
        for pattern in [r"\w+é", r"\p{L}", r"[\w--\u{E01EF}]"] {
            assert!(matches!(Kinds::new(dfa(pattern).alphabet()).trie, Trie::Own(_)), "{pattern}");
        }
        assert!(matches!(Kinds::new(dfa("a.[^b]").alphabet()).trie, Trie::None));
    }
}
