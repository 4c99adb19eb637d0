//! Sorts the entries of a `Map` by the numbers of their words, and finds a word that has none.

use super::entries::Source;
use super::item::Dictionary;
use crate::diagnostic::Result;
use automata_layout::lexicon::Lexicon;
use std::rc::Rc;

/// One value: the position of its source, and its row there.
pub type Slot = (usize, usize);

const NONE: Slot = (usize::MAX, 0);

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
        let (mut slots, mut later) = (vec![NONE; word_count], Vec::new());
        let (mut latest, mut others) = (slots.clone(), vec![0; word_count + 1]);
        for (source, listing) in listings.iter().enumerate() {
            for (word, row) in listing.words.iter() {
                let (Some(index), slot) = (lexicon.index(word), (source, *row)) else { continue };
                // One value may reach a word twice, as in `ignore_case({ "a" | "A" => 1 })`.
                if index >= word_count || std::mem::replace(&mut latest[index], slot) == slot {
                    continue;
                } else if slots[index] == NONE {
                    slots[index] = slot;
                } else {
                    later.push((index, slot));
                    others[index + 1] += 1;
                }
            }
        }
        if let Some(index) = slots.iter().position(|&slot| slot == NONE) {
            let word = String::from_iter(lexicon.spell(index));
            return Err(item.error(&format!(
                "has no value for {word:?}\n\
                 help: give values with `words(.., value = 2)` or `{{ X => value }}`. They pass through \
                 `|`, the left of `-`, one side of `&`, `reverse`, a `rewrite`, and an `ignore_case` around it all\n\
                 help: for words alone, write `Set`"
            )));
        }
        (0..word_count).for_each(|index| others[index + 1] += others[index]);
        let mut next = others.clone();
        slots.resize(word_count + later.len(), NONE);
        for (index, slot) in later {
            slots[word_count + next[index] as usize] = slot;
            next[index] += 1;
        }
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
