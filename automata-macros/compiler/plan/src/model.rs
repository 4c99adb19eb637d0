//! A rough model of the input: independent letters of the script that the pattern is about.

use super::whole::script::Script;
use automata_engine::{Alphabet, Dfa, Keyed, StateId, Symbol, SymbolSet};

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
    /// Where the letters of that other script lie, whether or not the pattern also has Latin ones.
    pub script: Option<Script>,
    /// Whether the pattern has the letters of many scripts, and singles out none.
    pub has_any_script: bool,
}

impl Model {
    /// The letters of single words.
    pub fn of_words(alphabet: &Alphabet) -> Self {
        let named = Named::new(alphabet);
        let foreign = named.foreign_letters();
        let is_foreign = !foreign.is_empty() && !named.has_ascii_letter();

        let mut shares = if is_foreign { Vec::new() } else { latin_shares(&named) };
        shares.extend(foreign_shares(&foreign));
        shares.extend(capital_shares(&shares));
        shares.extend(('0'..='9').map(|c| (c, 1.0)));
        let letter_bytes =
            foreign.characters().next().filter(|_| is_foreign).map_or(1, char::len_utf8);
        let has_any_script = !foreign.is_empty() && !is_foreign && !named.is_spelled;
        let script = Script::around(&foreign).filter(|_| !has_any_script);
        Self { shares, letter_bytes, script, has_any_script }.normalised()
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
        dfa: &'a Dfa,
        stops: impl Fn(StateId) -> bool + 'a,
    ) -> impl Iterator<Item = (f64, f64)> + 'a {
        let mut class_shares = vec![0.0; dfa.alphabet().class_count()];
        for &(c, share) in &self.shares {
            if let Some(class) = class_shares.get_mut(dfa.alphabet().class_of(c.into()) as usize) {
                *class += share;
            }
        }
        let (mut running, mut stopped) = (vec![(0, 1.0)], 0.0);
        std::iter::repeat_with(move || {
            let mut next = Keyed::default();
            // Following the rare inputs too would visit all of a word list.
            for &(state, share) in running.iter().filter(|&&(_, share)| share > 1e-3) {
                for edge in dfa.edges(state) {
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

/// The characters that tell which script a pattern is about.
struct Named {
    named: SymbolSet,
    /// Whether they were written out, and are not a big class.
    is_spelled: bool,
}

impl Named {
    /// A big class such as `\w` says little of the script, if the pattern also spells letters out.
    fn new(alphabet: &Alphabet) -> Self {
        let sets = alphabet.class_sets();
        let is_spelled: Vec<_> = sets.iter().map(|set| set.len() <= MAX_SPELLED).collect();
        let spells_letters = (sets.iter().zip(&is_spelled))
            .any(|(set, &is_spelled)| is_spelled && set.characters().any(is_spelled_letter));
        let unnamed = alphabet.class_of(UNNAMED.into());
        let telling = (0..).zip(&sets).zip(is_spelled);
        let telling = telling.filter(|&((class, _), is_spelled)| {
            class != unnamed && (!spells_letters || is_spelled)
        });
        let named = SymbolSet::from_ranges(telling.flat_map(|((_, set), _)| set.ranges()))
            .within(0, 0xD800);
        // The letters that a negated class leaves out are in no class.
        let is_few = named.len() <= MAX_SPELLED;
        Self { named, is_spelled: spells_letters || is_few }
    }

    /// The letters among the first thousand characters from a code point on.
    fn letters(&self, from: Symbol) -> impl Iterator<Item = char> {
        let symbols = self.named.ranges().flat_map(move |(first, last)| first.max(from)..last + 1);
        let is_letter = if self.is_spelled { is_spelled_letter } else { char::is_alphabetic };
        symbols.take(1000).filter_map(char::from_u32).filter(move |&c| is_letter(c))
    }

    fn has_ascii_letter(&self) -> bool {
        self.letters(0).next().is_some_and(|c| c.is_ascii())
    }

    /// The first letters outside the Latin script, in lower case.
    fn foreign_letters(&self) -> SymbolSet {
        self.letters(GREEK).filter(|c| !is_latin(c)).take(64).flat_map(char::to_lowercase).collect()
    }
}

/// The points, tone marks and viramas of a script tell of it as well as its letters do.
fn is_spelled_letter(c: char) -> bool {
    c.is_alphabetic() || ('\u{590}'..'\u{1100}').contains(&c)
}

fn is_latin(c: &char) -> bool {
    matches!(u32::from(*c), ..GREEK | 0x1E00..=0x1EFF)
}

/// The common letters, and the first accented ones that the pattern names.
fn latin_shares(named: &Named) -> Vec<(char, f64)> {
    let common =
        LATIN.iter().flat_map(|&(letters, share)| letters.chars().map(move |c| (c, share)));
    let accented = named.letters(0x80).take(16).filter(|c| is_latin(c) && c.is_lowercase());
    common.chain(accented.map(|c| (c, 10.0))).collect()
}

/// Equal shares. One neighbour stands for the letters of the script that the pattern does not name.
fn foreign_shares(letters: &SymbolSet) -> Vec<(char, f64)> {
    let Some(first) = letters.characters().next() else { return Vec::new() };
    let each = 1000.0 / letters.len().max(SCRIPT_SIZE) as f64;
    let neighbour = (first..).take(64).find(|&c| !letters.contains(c.into())).unwrap_or(UNNAMED);
    let others = (neighbour, each * SCRIPT_SIZE.saturating_sub(letters.len()) as f64);
    [others].into_iter().chain(letters.characters().map(|c| (c, each))).collect()
}

fn capital_shares(small: &[(char, f64)]) -> Vec<(char, f64)> {
    let capital = |&(c, share): &(char, f64)| {
        Some((c.to_uppercase().next().filter(|&upper| upper != c)?, share / 30.0))
    };
    small.iter().filter_map(capital).collect()
}
