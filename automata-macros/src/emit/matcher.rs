//! The loops that match a whole input. They define `run`, which gives the state at its end.

use super::literals::{byte, number};
use super::table::{exact, is_settled, table};
use crate::plan::matcher::{Loop, Matcher};
use crate::plan::table::{Layout, Unit};
use proc_macro2::TokenStream;
use quote::quote;

/// How many bytes the vector test of a looping state takes at once.
const BLOCK: usize = 64;

/// How many bytes of a long input are stepped through between two looks at the state.
const STRETCH: usize = 256;

/// Up to this fixed length, the compiler can unroll the whole match.
const MAX_UNROLLED: usize = 64;

pub fn matcher(plan: &Matcher) -> TokenStream {
    let loops = Loops { plan, is_settled: is_settled(&plan.table) };
    let (table, walk) = (table(&plan.table), loops.walk());
    let mut guards = TokenStream::new();
    guards.extend(plan.fixed_length.map(|length| quote!(if input.len() != #length { return 0; })));
    guards.extend(plan.probe.map(|length| loops.probe(length)));

    let is_short = plan.fixed_length.is_some_and(|length| length <= MAX_UNROLLED);
    let (long, otherwise) = if is_short || (loops.exits_at_any_step() && plan.loops.is_empty()) {
        (TokenStream::new(), quote!(walk(START, input)))
    } else if plan.table.unit == Unit::Byte && matches!(plan.table.layout, Layout::Shift(_)) {
        (loops.long(), loops.word_or_long())
    } else {
        (
            loops.long(),
            quote!(if input.len() < #BLOCK { walk(START, input) } else { run_long(input) }),
        )
    };
    let result = exact(&plan.table, &quote!(state));
    quote! {
        #table
        #walk
        #long
        #[inline]
        pub const fn run(input: &[u8]) -> usize {
            #guards
            let state = #otherwise;
            #result
        }
    }
}

struct Loops<'a> {
    plan: &'a Matcher,
    is_settled: TokenStream,
}

impl Loops<'_> {
    /// Where a step branches anyway, a test for the dead state adds little.
    fn exits_at_any_step(&self) -> bool {
        self.plan.table.unit == Unit::Symbol || matches!(self.plan.table.layout, Layout::Sparse(_))
    }

    /// The byte that is read after `offset` others.
    fn nth(&self, offset: &TokenStream) -> TokenStream {
        if self.plan.is_backward {
            quote!(input[input.len() - 1 - (#offset)])
        } else {
            quote!(input[#offset])
        }
    }

    /// Binds `now` to the next `count` bytes to read, and `later` to the others.
    fn split(&self, count: &TokenStream) -> TokenStream {
        if self.plan.is_backward {
            quote!(let (later, now) = input.split_at(input.len() - #count);)
        } else {
            quote!(let (now, later) = input.split_at(#count);)
        }
    }

    /// Defines `walk`, the plain loop.
    fn walk(&self) -> TokenStream {
        let is_settled = &self.is_settled;
        let exit = self.exits_at_any_step().then(|| quote!(if #is_settled { break; }));
        let pattern = if self.plan.is_backward {
            quote!([rest @ .., byte])
        } else {
            quote!([byte, rest @ ..])
        };
        let step = match (self.plan.table.unit, self.plan.is_backward) {
            (Unit::Byte, _) => quote! {
                input = rest;
                state = next(state, *byte);
            },
            (Unit::Symbol, is_backward) => {
                let forms = [
                    (quote!(a @ 0..=0xDF, b), 0x1F),
                    (quote!(a @ 0..=0xEF, b, c), 0x0F),
                    (quote!(a, b, c, d), 0x07),
                ];
                let arm = |(length, (bytes, mask)): (usize, (TokenStream, u32))| {
                    let tails = &[quote!(b), quote!(c), quote!(d)][..length - 1];
                    let symbol = tails.iter().fold(
                        quote!(*a as u32 & #mask),
                        |high, low| quote!((#high) << 6 | *#low as u32 & 0x3F),
                    );
                    let pattern = if is_backward {
                        quote!([rest @ .., a @ 0xC0..=0xFF, #(#tails),*])
                    } else {
                        quote!([#bytes, rest @ ..])
                    };
                    quote!(#pattern => (next(state, #symbol), rest),)
                };
                let arms = (2..).zip(forms).map(arm);
                quote! {
                    (state, input) = match input {
                        _ if *byte < 0x80 => (next(state, *byte as u32), rest),
                        #(#arms)*
                        _ => return 0,
                    };
                }
            }
        };
        quote! {
            #[inline]
            const fn walk(mut state: usize, mut input: &[u8]) -> usize {
                while let #pattern = input {
                    #step
                    #exit
                }
                state
            }
        }
    }

    fn probe(&self, length: usize) -> TokenStream {
        let (is_settled, result) = (&self.is_settled, exact(&self.plan.table, &quote!(state)));
        let state = self.steps(quote!(START), &quote!(), length);
        quote! {
            if input.len() >= #length {
                let state = #state;
                if #is_settled {
                    return #result;
                }
            }
        }
    }

    /// The state after `count` bytes, whose offsets each start with `base`.
    fn steps(&self, from: TokenStream, base: &TokenStream, count: usize) -> TokenStream {
        (0..count).map(number).fold(from, |state, offset| {
            let byte = self.nth(&quote!(#base #offset));
            quote!(next(#state, #byte))
        })
    }

    /// A loop over a word's bytes ends in a mispredicted branch, which costs more than the steps.
    /// So any word of 4 to 15 bytes takes 15 steps, and those that it does not need are discarded.
    fn word_or_long(&self) -> TokenStream {
        let (four, last) =
            (self.steps(quote!(state), &quote!(at+), 4), self.nth(&quote!(length - left)));
        quote! {
            if input.len() >= 4 && input.len() <= 15 {
                let (length, mut state, mut read, mut left) = (input.len(), START, 0, 3);
                while read < 12 {
                    let is_whole = read + 4 <= length;
                    let at = if is_whole { read } else { 0 };
                    let after = #four;
                    state = if is_whole { after } else { state };
                    read += 4;
                }
                while left > 0 {
                    let after = next(state, #last);
                    state = if length % 4 >= left { after } else { state };
                    left -= 1;
                }
                state
            } else {
                run_long(input)
            }
        }
    }

    /// Defines `run_long`, which stops once the answer is settled and skips through loops.
    fn long(&self) -> TokenStream {
        let is_settled = &self.is_settled;
        let skip = (!self.plan.loops.is_empty()).then(|| {
            let (state, arms) = (
                exact(&self.plan.table, &quote!(state)),
                self.plan.loops.iter().map(|state| self.skip(state)),
            );
            quote!(match #state { #(#arms)* _ => {} })
        });
        let (cut, stretch) = match self.plan.table.unit {
            Unit::Byte => (TokenStream::new(), quote!(#STRETCH)),
            Unit::Symbol => {
                let boundary =
                    if self.plan.is_backward { quote!(input.len() - count) } else { quote!(count) };
                let cut = quote! {
                    let mut count = #STRETCH;
                    while input[#boundary] & 0xC0 == 0x80 {
                        count -= 1;
                    }
                };
                (cut, quote!(count))
            }
        };
        let split = self.split(&stretch);
        quote! {
            const fn run_long(mut input: &[u8]) -> usize {
                let mut state = START;
                loop {
                    #skip
                    if input.len() <= #STRETCH {
                        return walk(state, input);
                    }
                    #cut
                    #split
                    (state, input) = (walk(state, now), later);
                    if #is_settled {
                        return state;
                    }
                }
            }
        }
    }

    /// Drops whole blocks that leave a state where it is. The test has no branch and no lookup, so
    /// the compiler turns it into vector instructions.
    fn skip(&self, Loop { state, bytes }: &Loop) -> TokenStream {
        let tests = bytes.iter().map(|&(first, last)| {
            let (low, width) = (byte(first), last - first);
            quote!((now[at].wrapping_sub(#low) <= #width))
        });
        let (state, split) = (number(*state), self.split(&quote!(#BLOCK)));
        quote! {
            #state => while input.len() >= #BLOCK {
                #split
                let (mut at, mut stays) = (0, true);
                while at < #BLOCK {
                    stays &= #(#tests)|*;
                    at += 1;
                }
                if !stays {
                    break;
                }
                input = later;
            },
        }
    }
}
