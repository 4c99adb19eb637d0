//! Matches a whole input: `run` sends a word down a fast path, and anything else to `slow_path`.

use super::direction::Direction;
use super::fast_path::{FastPathCode, Letters};
use super::steps::steps;
use super::template::template;
use super::walks::{BLOCK, Walks};
use crate::emit::literals::byte;
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_engine::regex::Mode;
use automata_plan::whole::matcher::{FastPath, Matcher};
use automata_plan::whole::steps::{Steps, Unknown};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The last lead byte of the accented letters that a fast path for the Latin script may know.
const LAST_LATIN_LEAD: u8 = 0xC5;

/// The code of a matcher's module. It defines `run`, which gives the answer for an input.
pub fn matcher(plan: &Matcher, mode: Mode, answer: Answer) -> TokenStream {
    let (result, no) = (answer.result(), answer.no());
    let walk = plan.needs_walk().then(|| slow_path(plan, answer));
    let code = |fast_path, module| fast_path_in(fast_path, module, plan, answer);
    let (narrow, runs_narrow) = plan.narrow.as_ref().map(|path| code(path, "narrow")).unzip();
    let (wide, runs_wide) = plan.wide.as_ref().map(|path| code(path, "wide")).unzip();
    let (length, min_length) = (plan.fixed_length.into_iter(), plan.min_length.into_iter());
    let dispatch = dispatch(plan, runs_narrow, runs_wide);
    let (input, bytes) = match mode {
        Mode::Text => (quote!(&str), quote!(let whole = whole.as_bytes();)),
        Mode::Bytes => (quote!(&[u8]), quote!()),
    };
    quote! {
        #walk
        #narrow
        #wide
        /// The answer for a whole input.
        #[inline]
        pub const fn run(whole: #input) -> #result {
            #bytes
            #(if whole.len() != #length { return #no; })*
            #(if whole.len() < #min_length { return #no; })*
            #dispatch
        }
    }
}

/// The code of a module for a [stream's plan](Matcher::for_stream), with [`resume`].
pub fn stream(plan: &Matcher) -> TokenStream {
    let (walk, resume) = (table_and_walks(plan, Answer::Verdict), resume(plan));
    quote!(#walk #resume)
}

/// Defines `resume`, as an addition to the module of a matcher that [can](Matcher::can_resume).
pub fn resume(plan: &Matcher) -> TokenStream {
    let state = walk_from(plan, &quote!(state));
    quote! {
        /// The state after some more whole characters, or 0 if nothing can match any more.
        #[inline]
        pub const fn resume(state: usize, input: &[u8]) -> usize {
            #state
        }
    }
}

/// The code of a fast path, and the statements that run it. A module adds to the time of a build,
/// so a fast path gets one only where its names could clash.
fn fast_path_in(
    fast_path: &FastPath,
    module: &str,
    plan: &Matcher,
    answer: Answer,
) -> (TokenStream, TokenStream) {
    let (direction, has_walk) = (walks(plan).direction, plan.needs_walk());
    let letters = Letters { script: fast_path.script(), direction, has_walk, answer };
    let (FastPathCode { definitions, body }, has_table) = match fast_path {
        FastPath::Template(path) => (template(path, letters), false),
        FastPath::Steps(path) => (steps(path, &plan.table, letters), path.table.is_some()),
    };
    if !has_walk || (!has_table && fast_path.script().is_none()) {
        return (definitions, body);
    }
    let (name, result) = (format_ident!("{module}"), answer.result());
    let code = quote! {
        use super::slow_path;
        #definitions
        /// The answer for a word, with hardly a branch on its length.
        #[inline]
        pub const fn run(whole: &[u8]) -> #result {
            #body
        }
    };
    (scope::module(module, &code), quote!(#name::run(whole)))
}

/// Picks a fast path by the first byte, where there is a choice. A text keeps to one script, so the
/// branch is predicted.
fn dispatch(plan: &Matcher, narrow: Option<TokenStream>, wide: Option<TokenStream>) -> TokenStream {
    let mut call = narrow.unwrap_or(quote!(slow_path(whole)));
    if let Some(FastPath::Steps(Steps { unknown: Unknown::GivesUpIn(_), .. })) = plan.narrow {
        let last = byte(LAST_LATIN_LEAD);
        call = quote!(if let [0..=#last, ..] = whole { #call } else { slow_path(whole) });
    }
    let Some((wide, script)) = wide.zip(plan.wide.as_ref().and_then(FastPath::script)) else {
        return call;
    };
    if !plan.expects_latin || !plan.needs_walk() {
        return wide;
    }
    let lead = |letter| byte(script.spell(letter)[0].max(LAST_LATIN_LEAD + 1));
    let (first, last) = (lead(script.range().start), lead(script.range().end - 1));
    quote!(if let [#first..=#last, ..] = whole { #wide } else { #call })
}

/// Defines `slow_path`, with the table and the walks that it needs.
fn slow_path(plan: &Matcher, answer: Answer) -> TokenStream {
    let (definitions, state) = (table_and_walks(plan, answer), walk_from(plan, &quote!(START)));
    let (read, result) = (answer.function(), answer.result());
    let has_fast_path = plan.narrow.is_some() || plan.wide.is_some();
    let inline = if has_fast_path { quote!(#[inline(never)]) } else { quote!(#[inline]) };
    quote! {
        #definitions
        /// The answer for any input, by a walk through the automaton.
        #inline
        const fn slow_path(input: &[u8]) -> #result {
            #read(#state)
        }
    }
}

fn walks(plan: &Matcher) -> Walks<'_> {
    Walks { table: &plan.table, direction: Direction { is_backward: plan.is_backward } }
}

fn table_and_walks(plan: &Matcher, answer: Answer) -> TokenStream {
    let (table, plain) = (table(&plan.table, answer), walks(plan).plain());
    let far = walks_far(plan).then(|| walks(plan).far(&plan.accelerated));
    quote!(#table #plain #far)
}

/// The exact state after all of `input`.
fn walk_from(plan: &Matcher, state: &TokenStream) -> TokenStream {
    let walk = if walks_far(plan) { quote!(walk_far) } else { quote!(walk) };
    exact(&plan.table, &quote!(#walk(#state, input)))
}

/// Whether long input has a loop of its own. With a short fixed length, the compiler unrolls the
/// plain one.
fn walks_far(plan: &Matcher) -> bool {
    let is_short = plan.fixed_length.is_some_and(|length| length <= BLOCK);
    !(is_short || (walks(plan).exits_at_any_step() && plan.accelerated.is_empty()))
}
