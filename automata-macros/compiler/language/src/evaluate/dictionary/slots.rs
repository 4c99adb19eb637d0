//! Sorts the entries of a `Map` by the numbers of their words, and finds a word that has none.

use super::entries::Source;
use super::item::Dictionary;
use crate::diagnostic::Result;
use automata_layout::lexicon::Lexicon;
use std::rc::Rc;

/// One value: the position of its source, and its row there.
pub type Slot = (usize, usize);

pub struct Slots {
    pub sources: Vec<Rc<Source>>,
    /// The first of each word, and then the others: by word, and for each as they were written.
    pub slots: Vec<Slot>,
    /// For each word, how many of the others stand before its own; and then their count.
    pub others: Vec<u64>,
}

impl Slots {
    pub fn new(lexicon: &Lexicon, item: &Dictionary) -> Result<Self> {
        let listings = &item.entries.listings;
        // With fewer entries than words, one of the first lacks a value, and the others need no room.
        let entry_count: usize = listings.iter().map(|listing| listing.words.len()).sum();
        let word_count = lexicon.len.min(entry_count + 1);
        let (mut slots, mut later) = (vec![None; word_count], Vec::new());
        for (source, listing) in listings.iter().enumerate() {
            for (word, row) in listing.words.iter() {
                let (Some(index), slot) = (lexicon.index(word), (source, *row)) else { continue };
                match slots.get_mut(index) {
                    Some(first @ None) => *first = Some(slot),
                    Some(Some(first)) if *first != slot => later.push((index, slot)),
                    _ => {}
                }
            }
        }
        if let Some(index) = slots.iter().position(Option::is_none) {
            let word = String::from_iter(lexicon.spell(index));
            return Err(item.error(&format!(
                "has no value for {word:?}\n\
                 help: give values with `words(.., value = 2)` or `{{ X => value }}`. They pass through \
                 `|`, the left of `-`, one side of `&`, `reverse`, and an `ignore_case` around it all\n\
                 help: for words alone, write `Set`"
            )));
        }
        later.sort_by_key(|&(index, _)| index);
        // One value may reach a word twice, as in `ignore_case({ "a" | "A" => 1 })`.
        later.dedup();
        let mut others = vec![0; word_count + 1];
        later.iter().for_each(|&(index, _)| others[index + 1] += 1);
        (0..word_count).for_each(|index| others[index + 1] += others[index]);
        let slots = slots.into_iter().flatten().chain(later.into_iter().map(|it| it.1)).collect();
        let sources = listings.iter().map(|listing| listing.source.clone()).collect();
        Ok(Self { sources, slots, others })
    }

    /// Whether some word has several values.
    pub fn has_several(&self) -> bool {
        self.slots.len() >= self.others.len()
    }

    /// Those of one word.
    pub fn of(&self, index: usize) -> impl Iterator<Item = &Slot> {
        let (firsts, later) = self.slots.split_at(self.others.len() - 1);
        let own = &later[self.others[index] as usize..self.others[index + 1] as usize];
        [&firsts[index]].into_iter().chain(own)
    }
}
