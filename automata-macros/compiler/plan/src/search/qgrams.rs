//! The q-gram filter of a word list, as the runtime's `QGrams` tests it.
//!
//! With grams of four bytes at a distance of two, "walnut" sets one bit in the slot that "waln"
//! hashes to, and another in that of "lnut". A position passes if its gram has the first bit and
//! the gram two bytes on has the second. Words are sorted by length into *tiers*, each with its own
//! two bits and distance, so that a short word does not weaken the test for the long ones.

use super::anchored::Anchored;
use super::byte_set::Rates;
use automata_engine::{Edge, SymbolSet};
use automata_layout::qgram::{self, TIERS, first_bit, second_bit};

/// No q-gram reaches further into a word.
const MAX_BEGINNING: usize = 2 * qgram::MAX_LENGTH;

/// Spelling out more beginnings than this, or visiting more edges, would slow the build.
const MAX_BEGINNING_COUNT: usize = 1 << 15;
const MAX_EDGES_VISITED: usize = 1 << 19;

/// A beginning ends before a class of more characters than this.
const MAX_CLASS_SIZE: usize = 8;

/// With at least this many slots for each word, this share of positions passes by chance.
const SLOTS_PER_WORD: usize = 8;
const CHANCE: f64 = 0.005;

/// Up to one word in this many gets shorter grams than the others, so as not to weaken theirs.
const SHORT_WORD_RARITY: usize = 12;

/// The bit by which most letters differ from their capitals.
const CASE_BIT: u8 = 0x20;

/// Up to sixteen bytes, the first lowest, and how many they are.
type Bytes = (u128, usize);

struct Tier {
    words: Vec<Bytes>,
    gram_length: usize,
    /// Where the second gram starts.
    distance: usize,
}

impl Tier {
    fn new(words: &[Bytes], gram_length: usize) -> Self {
        let distance =
            words.first().map_or(0, |shortest| shortest.1 - gram_length).min(qgram::MAX_LENGTH);
        Self { words: words.to_vec(), gram_length, distance }
    }

    fn multiplier(&self) -> u64 {
        qgram::multiplier(self.gram_length)
    }
}

pub struct QGrams {
    pub kept_bits: u8,
    tiers: [Tier; TIERS],
}

impl QGrams {
    /// `None` if the words begin in too many ways.
    pub fn new(anchored: Anchored) -> Option<Self> {
        let sets = anchored.dfa().alphabet().class_sets();
        let kept_bits = if sets.iter().any(has_both_cases) { !CASE_BIT } else { u8::MAX };
        let spelled: Vec<_> = sets.iter().map(|set| spell(set, kept_bits)).collect();
        let mut by_length = vec![Vec::new(); MAX_BEGINNING + 1];
        for beginning in beginnings(anchored, &spelled)? {
            by_length[beginning.1].push(beginning);
        }
        let words = by_length.concat();
        (words.first()?.1 > 0).then(|| Self { kept_bits, tiers: tiers(&words) })
    }

    /// One for each length of gram, the longer first.
    pub fn multipliers(&self) -> Vec<u64> {
        let mut multipliers = vec![self.tiers[2].multiplier(), self.tiers[0].multiplier()];
        multipliers.dedup();
        multipliers
    }

    pub fn distances(&self) -> [u8; TIERS] {
        self.tiers.each_ref().map(|tier| tier.distance as u8)
    }

    pub fn slots(&self) -> Vec<u8> {
        let count: usize = self.tiers.iter().map(|tier| tier.words.len()).sum();
        let mut slots = vec![0; (count * SLOTS_PER_WORD).next_power_of_two().max(1 << 10)];
        for (index, tier) in self.tiers.iter().enumerate() {
            for &(bytes, _) in &tier.words {
                let second = bytes >> (8 * tier.distance);
                for (gram, bit) in [(bytes, first_bit(index)), (second, second_bit(index))] {
                    let slot = qgram::slot(gram as u64, tier.multiplier(), slots.len());
                    slots[slot] |= bit;
                }
            }
        }
        slots
    }

    /// How often a position is a hit.
    pub fn rate(&self, rates: &Rates) -> f64 {
        let of_byte = |byte: u8| {
            let other_case =
                if self.kept_bits == u8::MAX { 0.0 } else { rates.of_byte(byte | CASE_BIT) };
            (rates.of_byte(byte) + other_case).min(1.0)
        };
        let of_gram = |gram: &[u8]| gram.iter().map(|&byte| of_byte(byte)).product::<f64>();
        let of_tier = |tier: &Tier| {
            let at = |start: usize| {
                let of_word =
                    |word: &Bytes| of_gram(&word.0.to_le_bytes()[start..][..tier.gram_length]);
                tier.words.iter().map(of_word).sum::<f64>().min(1.0)
            };
            at(0) * if tier.distance == 0 { 1.0 } else { at(tier.distance).sqrt() }
        };
        self.tiers.iter().map(of_tier).sum::<f64>() + CHANCE
    }
}

/// Sorts words, which come shortest first, into tiers. Grams are shorter than their words where
/// they can be, since two different hashes seldom both pass by chance.
fn tiers(words: &[Bytes]) -> [Tier; TIERS] {
    let (shortest, usual) = (words[0].1, words[words.len() / SHORT_WORD_RARITY].1);
    let gram_length = (usual - 1).clamp(1, qgram::MAX_LENGTH);
    let up_to = |length: usize| words.partition_point(|word| word.1 <= length);
    let bounds = if shortest < gram_length {
        let short = up_to(gram_length);
        [0, up_to(shortest), short, (short + words.len()) / 2, words.len()]
    } else {
        let short = Some(up_to(gram_length)).filter(|&count| count > 0).unwrap_or(words.len() / 4);
        let third = (words.len() - short) / 3;
        [0, short, short + third, short + 2 * third, words.len()]
    };
    [0, 1, 2, 3].map(|index| {
        let gram_length = if index < 2 { gram_length.min(shortest) } else { gram_length };
        Tier::new(&words[bounds[index]..bounds[index + 1]], gram_length)
    })
}

fn has_both_cases(set: &SymbolSet) -> bool {
    set.len() <= MAX_CLASS_SIZE
        && set.characters().any(char::is_uppercase)
        && set.characters().any(char::is_lowercase)
}

/// The distinct bytes of a class's characters, if they are few.
fn spell(set: &SymbolSet, kept_bits: u8) -> Option<Vec<Bytes>> {
    let mut spellings =
        (set.len() <= MAX_CLASS_SIZE && set.own_strays().is_empty()).then(Vec::new)?;
    for c in set.characters() {
        let mut bytes = [0; MAX_BEGINNING];
        let length = c.encode_utf8(&mut bytes).len();
        let gram = (u128::from_le_bytes(bytes.map(|byte| byte & kept_bits)), length);
        if !spellings.contains(&gram) {
            spellings.push(gram);
        }
    }
    Some(spellings)
}

/// Strings, one of which begins each match.
fn beginnings(anchored: Anchored, spelled: &[Option<Vec<Bytes>>]) -> Option<Vec<Bytes>> {
    let mut pending: Vec<_> = anchored.entries().into_iter().map(|state| (state, (0, 0))).collect();
    let (mut beginnings, mut visited) = (Vec::new(), 0);
    while let Some((state, (bytes, length))) = pending.pop() {
        let edges = anchored.dfa().edges(state);
        visited += edges.len();
        if visited > MAX_EDGES_VISITED || beginnings.len() + pending.len() > MAX_BEGINNING_COUNT {
            return None;
        }
        let is_wide = |edge: &Edge| spelled[edge.class as usize].is_none();
        if length >= MAX_BEGINNING || anchored.may_end(state) || edges.iter().any(is_wide) {
            beginnings.push((bytes, length.min(MAX_BEGINNING)));
            continue;
        }
        for edge in edges {
            for &(more, width) in spelled[edge.class as usize].iter().flatten() {
                pending.push((edge.target, (bytes | more << (8 * length), length + width)));
            }
        }
    }
    Some(beginnings)
}
