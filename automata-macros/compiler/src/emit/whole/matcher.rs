//! Matching a whole input: `run` picks the quickest loop that the plan allows for each input.

use super::walks::{BLOCK, Walks};
use crate::emit::table::{Answer, table};
use crate::plan::whole::matcher::{Matcher, Shortcut};
use automata_engine::regex::Mode;
use proc_macro2::TokenStream;
use quote::quote;

/// The code of a matcher's module. It defines `run`, which gives the answer for an input.
pub fn matcher(plan: &Matcher, mode: Mode, answer: Answer) -> TokenStream {
    let walks = Walks::new(&plan.table, plan.is_backward);
    let (mut code, mut body) = (table(&plan.table, answer), TokenStream::new());
    code.extend(walks.plain());
    let read = answer.function();
    let (result, no) = match answer {
        Answer::Verdict => (quote!(bool), quote!(false)),
        Answer::Label => (quote!(usize), quote!(0)),
    };
    body.extend(plan.fixed_length.map(|length| quote!(if input.len() != #length { return #no; })));
    if let Some(shortcut) = &plan.latin {
        let (module, given_up) = (latin(shortcut, plan.is_backward, answer), shortcut.given_up);
        code.extend(quote!(mod latin { #module }));
        body.extend(quote! {
            // A word that starts outside the Latin script is not worth the attempt.
            if let (0..#BLOCK, [0..=0xC5, ..]) = (input.len(), input) {
                let state = latin::end_state(input);
                if state != #given_up {
                    return latin::#read(state);
                }
            }
        });
    }

    let state = if walks_far(plan) {
        code.extend(walks.far(&plan.loops));
        walks.by_length(&quote!(walk_far(START, input)))
    } else {
        quote!(walk(START, input))
    };
    let state = end_state(&walks, plan.probe, &state, plan.latin.is_some(), &mut code);
    let (input, bytes) = match mode {
        Mode::Text => (quote!(&str), quote!(let input = input.as_bytes();)),
        Mode::Bytes => (quote!(&[u8]), quote!()),
    };
    quote! {
        #code
        #[inline]
        pub const fn run(input: #input) -> #result {
            #bytes
            #body
            #read(#state)
        }
    }
}

/// The code of a module for a [stream's plan](Matcher::for_stream), with [`resume`].
#[allow(dead_code)]
pub fn stream(plan: &Matcher) -> TokenStream {
    let walks = Walks::new(&plan.table, false);
    let far = walks_far(plan).then(|| walks.far(&plan.loops));
    let (table, plain, resume) = (table(&plan.table, Answer::Verdict), walks.plain(), resume(plan));
    quote!(#table #plain #far #resume)
}

/// Defines `resume`, as an addition to the module of a matcher that [can](Matcher::can_resume).
pub fn resume(plan: &Matcher) -> TokenStream {
    let walk = if walks_far(plan) { quote!(walk_far) } else { quote!(walk) };
    let exact = Walks::new(&plan.table, false).exact();
    quote! {
        /// The state after some more whole characters, or 0 if nothing can match any more.
        #[inline]
        pub const fn resume(state: usize, input: &[u8]) -> usize {
            let state = #walk(state, input);
            #exact
        }
    }
}

/// Whether long input has a loop of its own. With a short fixed length, the compiler unrolls the
/// plain one.
fn walks_far(plan: &Matcher) -> bool {
    let is_short = plan.fixed_length.is_some_and(|length| length <= BLOCK);
    let exits = Walks::new(&plan.table, plan.is_backward).exits_at_any_step();
    !(is_short || (exits && plan.loops.is_empty()))
}

/// The code of a shortcut's module, which defines `end_state`.
fn latin(shortcut: &Shortcut, is_backward: bool, answer: Answer) -> TokenStream {
    let walks = Walks::new(&shortcut.table, is_backward);
    let (mut code, plainly) = (table(&shortcut.table, answer), quote!(walk(START, input)));
    code.extend(walks.plain());
    let state = if walks.is_branch_free() { walks.by_length(&plainly) } else { plainly };
    let state = end_state(&walks, shortcut.probe, &state, false, &mut code);
    quote! {
        #code
        #[inline]
        pub const fn end_state(input: &[u8]) -> usize {
            #state
        }
    }
}

/// An expression that tries the early exit, and then gives `state` exactly. What seldom runs goes
/// into a function of its own in `code`, so that the rest is small enough to be inlined.
fn end_state(
    walks: &Walks,
    probe: Option<usize>,
    state: &TokenStream,
    is_rare: bool,
    code: &mut TokenStream,
) -> TokenStream {
    let exact = walks.exact();
    if probe.is_none() && !is_rare {
        return quote!({ let state = #state; #exact });
    }
    code.extend(quote! {
        #[inline(never)]
        const fn the_long_way(input: &[u8]) -> usize {
            let state = #state;
            #exact
        }
    });
    let otherwise = quote!(the_long_way(input));
    probe.map_or(otherwise.clone(), |length| walks.probe(length, &otherwise))
}
