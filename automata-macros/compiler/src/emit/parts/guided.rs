//! The module of a splitter that follows a [`Guide`].

use super::final_cut::final_cut;
use crate::emit::literals::{describe, lookup, number};
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use crate::plan::table::Table;
use automata_language::evaluate::parts::guide::{Guide, Pick};
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `START`, `END`, `back`, `step` and `final_cut`.
pub fn module(guide: &Guide, forward: &Table, backward: &Table) -> TokenStream {
    let mut statics = TokenStream::new();
    if backward.codes.iter().any(|&code| u32::try_from(code).is_err()) {
        statics.extend(quote!(::core::compile_error!("this rule is too large to split: shorten its word list");));
    }
    let verdict_count = guide.picks[0].len();
    let mut by_pick = |name, what: &str, value: &dyn Fn(&Pick) -> usize| {
        let values: Vec<_> = guide.picks.iter().flatten().map(value).collect();
        describe(&format!("By menu and verdict, {what}."), &mut statics);
        lookup(name, &values, &quote!(pick), &mut statics)
    };
    let cut = by_pick("CUTS", "the best brackets that are known to work", &|pick| {
        pick.choice.map_or(0, |choice| choice.cut as usize)
    });
    let target = by_pick("TARGETS", "the state after those brackets", &|pick| {
        pick.choice.map_or(0, |choice| forward.codes[choice.target as usize])
    });
    let reads_on =
        by_pick("READS_ON", "whether to try reading on first", &|pick| pick.reads_on.into());
    let final_cuts = [&[None], &guide.final_cuts[..]].concat();
    let final_cut = final_cut(&final_cuts, &quote!(forward::label(state)), &mut statics);

    let read = |state| exact(forward, &quote!(forward::next(#state, letter)));
    let (read_on, after_cut) = (read(quote!(state)), read(quote!(target)));
    let before = exact(backward, &quote!(backward::next(rest as usize, letter)));
    let end = number(backward.codes[0]);
    let forward = scope::module("forward", &table(forward, Answer::Label));
    let backward = scope::module("backward", &table(backward, Answer::Label));
    quote! {
        /// Reads letters. A state's label is its menu of choices.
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
        /// The brackets before a letter, the state after it, and whether it passes over a cut that works.
        #[inline]
        pub const fn step(state: usize, letter: u32, rest: u32, falls_back: bool) -> (usize, usize, bool) {
            let verdict = backward::label(back(rest, letter) as usize);
            let pick = (forward::label(state) - 1) * #verdict_count + verdict;
            let target = #target;
            if #reads_on != 0 && !falls_back {
                (0, #read_on, target != 0)
            } else if target == 0 {
                (0, 0, false)
            } else {
                (#cut, #after_cut, false)
            }
        }
        #final_cut
    }
}
