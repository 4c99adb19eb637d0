//! The module of a splitter that follows a [`Backtracker`].

use super::final_tag_seq::final_tag_seq;
use crate::emit::literals::{describe, lookup, number};
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_plan::parts::backtracker::{Backtracker, Pick};
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `START`, `END`, `back`, `step` and `final_tag_seq`.
pub fn module(backtracker: &Backtracker) -> TokenStream {
    let Backtracker { forward, backward, .. } = backtracker;
    let mut statics = TokenStream::new();
    if backward.codes.iter().any(|&code| u32::try_from(code).is_err()) {
        statics.extend(quote!(::core::compile_error!("this rule is too large to split: shorten its word list");));
    }
    let viable_set_count = backtracker.picks[0].len();
    let mut by_pick = |name, what: &str, value: &dyn Fn(&Pick) -> usize| {
        let values: Vec<_> = backtracker.picks.iter().flatten().map(value).collect();
        describe(&format!("By choice list and viable set, {what}."), &mut statics);
        lookup(name, &values, &quote!(pick), &mut statics)
    };
    let tag_seq = by_pick("TAG_SEQS", "the best tags that are known to work", &|pick| {
        pick.choice.map_or(0, |choice| choice.tag_seq as usize)
    });
    let target = by_pick("TARGETS", "the state after those tags", &|pick| {
        pick.choice.map_or(0, |choice| forward.codes[choice.target as usize])
    });
    let reads_on =
        by_pick("READS_ON", "whether to try reading on first", &|pick| pick.reads_on.into());
    let final_tag_seqs = [&[None], &backtracker.final_tag_seqs[..]].concat();
    let final_tag_seq =
        final_tag_seq(&final_tag_seqs, &quote!(forward::label(state)), &mut statics);

    let read = |state| exact(forward, &quote!(forward::next(#state, letter)));
    let (read_on, after_tag_seq) = (read(quote!(state)), read(quote!(target)));
    let before = exact(backward, &quote!(backward::next(rest as usize, letter)));
    let end = number(backward.codes[0]);
    let forward = scope::module("forward", &table(forward, Answer::Label));
    let backward = scope::module("backward", &table(backward, Answer::Label));
    quote! {
        /// Reads letters. A state's label is its list of choices.
        #forward
        /// Reads from the end. A state's label says which choices let the rest match.
        #backward
        #statics
        pub const START: usize = forward::START;
        pub const END: u32 = #end;
        /// The backward state before a letter.
        #[inline]
        pub const fn back(rest: u32, letter: u32) -> u32 {
            if rest == 0 { 0 } else { (#before) as u32 }
        }
        /// The tags before a letter, the state after it, and whether there is a fallback here.
        #[inline]
        pub const fn step(state: usize, letter: u32, rest: u32, falls_back: bool) -> (usize, usize, bool) {
            let viable_set = backward::label(back(rest, letter) as usize);
            let pick = (forward::label(state) - 1) * #viable_set_count + viable_set;
            let target = #target;
            if #reads_on != 0 && !falls_back {
                (0, #read_on, target != 0)
            } else if target == 0 {
                (0, 0, false)
            } else {
                (#tag_seq, #after_tag_seq, false)
            }
        }
        #final_tag_seq
    }
}
