//! A rough model of the input: independent letters of the script that the pattern is about.

use automata_engine::{Alphabet, ClassId, Graph, Keyed, StateId, Symbol, SymbolSet};

/// Frequencies in tenths of a percent, rounded from what languages in the Latin script share.
const LATIN: [(&str, f64); 5] =
    [("ae", 110.0), ("inorst", 70.0), ("cdhlmu", 37.0), ("bfgkpvy", 17.0), ("jqwxz", 4.0)];

/// About how many letters an alphabet has.
const SCRIPT_SIZE: usize = 30;

/// A class of more characters than this was not written out letter by letter.
const MAX_SPELLED: usize = 200;

/// Where the scripts other than Latin begin.
const GREEK: Symbol = 0x370;

/// A character that no pattern is about.
const UNNAMED: char = '\u{10FFFD}';

pub struct Model {
    /// Each character's share of the input. They sum to 1.
    shares: Vec<(char, f64)>,
    /// The bytes of a letter, if the pattern is about another script and not Latin at all. Else 1.
    pub letter_bytes: usize,
}

impl Model {
    /// The letters of single words.
    pub fn of_words(alphabet: &Alphabet) -> Self {
        let unnamed = alphabet.class_of(UNNAMED.into());
        let is_latin = |c: &char| matches!(u32::from(*c), ..GREEK | 0x1E00..=0x1EFF);
        // A big class such as `\w` says little of the script, if the pattern also spells letters out.
        let sets = alphabet.class_sets();
        let is_small: Vec<_> = sets.iter().map(|set| set.len() <= MAX_SPELLED).collect();
        let is_spelled = |class: ClassId| is_small.get(class as usize) == Some(&true);
        let has_letter = |(set, &is_small): (&SymbolSet, &bool)| {
            is_small && set.characters().any(char::is_alphabetic)
        };
        let spells_letters = sets.iter().zip(&is_small).any(has_letter);
        let spans = alphabet.span_starts().windows(2).zip(alphabet.span_classes());
        let named = spans
            .filter(|(_, class)| **class != unnamed && (!spells_letters || is_spelled(**class)));
        let named = named.map(|(bounds, _)| bounds[0]..bounds[1]);
        let letters = |from: Symbol| {
            let ranges =
                named.clone().flat_map(move |span| span.start.max(from)..span.end.min(0xD800));
            ranges.take(1000).filter_map(char::from_u32).filter(|c| c.is_alphabetic())
        };
        let foreign = letters(GREEK).filter(|c| !is_latin(c)).take(64).flat_map(char::to_lowercase);
        let foreign: SymbolSet = foreign.collect();
        let names_latin = letters(0).next().is_some_and(|c| c.is_ascii());
        let is_foreign = !foreign.is_empty() && !names_latin;

        let mut shares = Vec::new();
        if !is_foreign {
            shares.extend(
                LATIN.iter().flat_map(|&(letters, share)| letters.chars().map(move |c| (c, share))),
            );
            shares.extend(
                letters(0x80)
                    .take(16)
                    .filter(is_latin)
                    .filter(|c| c.is_lowercase())
                    .map(|c| (c, 10.0)),
            );
        }
        if !foreign.is_empty() {
            let each = 1000.0 / foreign.len().max(SCRIPT_SIZE) as f64;
            // Under a class such as `\w`, the other letters are not those outside the pattern.
            let is_other = |c: &char| !foreign.contains((*c).into());
            let other =
                foreign.characters().take(1).flat_map(|first| first..).take(64).find(is_other);
            shares.push((
                other.unwrap_or(UNNAMED),
                each * SCRIPT_SIZE.saturating_sub(foreign.len()) as f64,
            ));
            shares.extend(foreign.characters().map(|c| (c, each)));
        }
        let capital = |&(c, share): &(char, f64)| {
            Some((c.to_uppercase().next().filter(|&upper| upper != c)?, share / 30.0))
        };
        shares.extend(shares.iter().filter_map(capital).collect::<Vec<_>>());
        shares.extend(('0'..='9').map(|c| (c, 1.0)));
        let letter_bytes =
            foreign.characters().next().filter(|_| is_foreign).map_or(1, char::len_utf8);
        Self { shares, letter_bytes }.normalised()
    }

    /// Running text: words, spaces and punctuation.
    pub fn of_text(alphabet: &Alphabet) -> Self {
        let mut model = Self::of_words(alphabet);
        model.shares.extend([(' ', 0.2), ('\n', 0.03), (',', 0.015), ('.', 0.015)]);
        model.shares.extend("!\"'()-:;?\t".chars().map(|c| (c, 0.003)));
        model.normalised()
    }

    fn normalised(mut self) -> Self {
        let total: f64 = self.shares.iter().map(|&(_, share)| share).sum();
        self.shares.iter_mut().for_each(|(_, share)| *share /= total);
        self
    }

    /// How often each byte occurs, for each character of the input.
    pub fn byte_rates(&self) -> [f64; 256] {
        let mut rates = [0.0003; 256];
        for &(c, share) in &self.shares {
            for byte in c.encode_utf8(&mut [0; 4]).bytes().map(usize::from) {
                rates[byte] += share;
                // A script spreads over neighbouring lead bytes, named or not.
                if byte >= 0xCE {
                    [byte - 1, byte + 1].iter().for_each(|&near| rates[near] += share / 2.0);
                }
            }
        }
        rates
    }

    /// Follows random input through an automaton. After each symbol, it gives the share of inputs
    /// that is still running and the share that has stopped in a state that `stops` picks. The rest
    /// has died.
    pub fn walk<'a>(
        &self,
        graph: &'a Graph,
        stops: impl Fn(StateId) -> bool + 'a,
    ) -> impl Iterator<Item = (f64, f64)> + 'a {
        let mut class_shares = vec![0.0; graph.alphabet().class_count()];
        for &(c, share) in &self.shares {
            if let Some(class) = class_shares.get_mut(graph.alphabet().class_of(c.into()) as usize)
            {
                *class += share;
            }
        }
        let (mut running, mut stopped) = (vec![(0, 1.0)], 0.0);
        std::iter::repeat_with(move || {
            let mut next = Keyed::default();
            // Following the rare inputs too would visit all of a word list.
            for &(state, share) in running.iter().filter(|&&(_, share)| share > 1e-3) {
                for edge in graph.edges(state) {
                    *next.entry(&[edge.target], || 0.0) +=
                        share * class_shares[edge.class as usize];
                }
            }
            running.clear();
            for (state, &share) in next.iter() {
                if stops(state[0]) { stopped += share } else { running.push((state[0], share)) }
            }
            (running.iter().map(|&(_, share)| share).sum(), stopped)
        })
    }
}
