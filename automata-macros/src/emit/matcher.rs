//! The loops that match a whole input. They define `run`, which gives the answer for its bytes.

use super::literals::{byte, number};
use super::table::{Answer, exact, is_settled, table};
use crate::plan::classifier::Classifier;
use crate::plan::loops::{ByteRanges, Loop};
use crate::plan::matcher::{Matcher, Shortcut};
use crate::plan::table::{Layout, Table, Unit};
use proc_macro2::TokenStream;
use quote::quote;

/// How many bytes the vector test of a looping state takes at once. Less is a short input.
const BLOCK: usize = 64;

/// How many bytes of a long input are stepped through between two looks at the state.
const STRETCH: usize = 256;

pub fn matcher(plan: &Matcher, answer: Answer) -> TokenStream {
    let loops = Loops::new(&plan.table, plan.is_backward);
    let (mut code, mut guards) = (table(&plan.table, answer), TokenStream::new());
    code.extend(loops.walk());
    let (result, no, read) = match answer {
        Answer::Verdict => (quote!(bool), quote!(false), quote!(accepts)),
        Answer::Label => (quote!(usize), quote!(0), quote!(label)),
    };
    guards
        .extend(plan.fixed_length.map(|length| quote!(if input.len() != #length { return #no; })));
    if let Some(shortcut) = &plan.latin {
        let (module, given_up) = latin(shortcut, plan.is_backward, answer);
        code.extend(module);
        guards.extend(quote! {
            // A word that starts outside the Latin script is not worth the attempt.
            if input.len() < #BLOCK && !input.is_empty() && input[0] < 0xC6 {
                let state = latin::end_state(input);
                if state != #given_up {
                    return latin::#read(state);
                }
            }
        });
    }

    // With a short fixed length, the compiler unrolls the plain loop.
    let is_short = plan.fixed_length.is_some_and(|length| length <= BLOCK);
    let state = if is_short || (loops.exits_at_any_step() && plan.loops.is_empty()) {
        quote!(walk(START, input))
    } else {
        code.extend(loops.long(&plan.loops));
        loops.by_length(&quote!(walk_far(input)))
    };
    let end_state = loops.end_state(plan.probe, &state, plan.latin.is_some());
    quote! {
        #code
        #end_state
        #[inline]
        pub const fn run(input: &[u8]) -> #result {
            #guards
            #read(end_state(input))
        }
    }
}

/// The module of a shortcut, and the state in which it has given up.
fn latin(
    Shortcut { table: automaton, probe, given_up }: &Shortcut,
    is_backward: bool,
    answer: Answer,
) -> (TokenStream, usize) {
    let loops = Loops::new(automaton, is_backward);
    let (table, walk, plainly) =
        (table(automaton, answer), loops.walk(), quote!(walk(START, input)));
    let state = if loops.is_branch_free() { loops.by_length(&plainly) } else { plainly };
    let end_state = loops.end_state(*probe, &state, false);
    (quote!(mod latin { #table #walk #end_state }), *given_up)
}

struct Loops<'a> {
    table: &'a Table,
    is_backward: bool,
    is_settled: TokenStream,
}

impl<'a> Loops<'a> {
    fn new(table: &'a Table, is_backward: bool) -> Self {
        Self { table, is_backward, is_settled: is_settled(table) }
    }

    /// Where a step branches anyway, a test for the dead state adds little.
    fn exits_at_any_step(&self) -> bool {
        self.table.unit == Unit::Symbol || matches!(self.table.layout, Layout::Sparse(_))
    }

    fn is_branch_free(&self) -> bool {
        self.table.unit == Unit::Byte && matches!(self.table.layout, Layout::Shift { .. })
    }

    /// Defines `end_state`, which tries the early exit and then evaluates `state`. What seldom runs
    /// is kept out of line, so that the rest can be inlined.
    fn end_state(
        &self,
        probe: Option<usize>,
        state: &TokenStream,
        is_fallback: bool,
    ) -> TokenStream {
        let (is_settled, result) = (&self.is_settled, exact(self.table, &quote!(state)));
        let Some(length) = probe else {
            let inline = (!is_fallback).then(|| quote!(#[inline]));
            return quote! {
                #inline
                pub const fn end_state(input: &[u8]) -> usize {
                    let state = #state;
                    #result
                }
            };
        };
        let probed = self.steps(quote!(START), &quote!(), length);
        quote! {
            #[inline]
            pub const fn end_state(input: &[u8]) -> usize {
                if input.len() >= #length {
                    let state = #probed;
                    if #is_settled {
                        return #result;
                    }
                }
                past_probe(input)
            }
            #[inline(never)]
            const fn past_probe(input: &[u8]) -> usize {
                let state = #state;
                #result
            }
        }
    }

    /// The byte that is read after `offset` others.
    fn nth(&self, offset: &TokenStream) -> TokenStream {
        if self.is_backward {
            quote!(input[input.len() - 1 - (#offset)])
        } else {
            quote!(input[#offset])
        }
    }

    /// Binds `now` to the next `count` bytes to read, and `later` to the others.
    fn split(&self, count: &TokenStream) -> TokenStream {
        if self.is_backward {
            quote!(let (later, now) = input.split_at(input.len() - #count);)
        } else {
            quote!(let (now, later) = input.split_at(#count);)
        }
    }

    /// Defines `walk`, the plain loop.
    fn walk(&self) -> TokenStream {
        let is_settled = &self.is_settled;
        let exit = self.exits_at_any_step().then(|| quote!(if #is_settled { return state; }));
        let pattern =
            if self.is_backward { quote!([rest @ .., byte]) } else { quote!([byte, rest @ ..]) };
        let step = match (self.table.unit, self.is_backward) {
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
        // A run of two-byte letters gets a loop of its own, with no other case to test for.
        let letters = self.two_byte_leads().map(|(first, last)| {
            let lead = quote!(lead @ #first..=#last, tail);
            let pattern = if self.is_backward {
                quote!([rest @ .., #lead])
            } else {
                quote!([#lead, rest @ ..])
            };
            quote! {
                while let #pattern = input {
                    input = rest;
                    state = next(state, (*lead as u32 - 0xC0) * 64 + (*tail as u32 & 0x3F));
                    #exit
                }
            }
        });
        let body = match letters {
            Some(letters) => {
                quote!(loop { #letters let #pattern = input else { return state }; #step #exit })
            }
            None => quote!(while let #pattern = input { #step #exit } state),
        };
        quote! {
            #[inline]
            const fn walk(mut state: usize, mut input: &[u8]) -> usize {
                #body
            }
        }
    }

    /// The lead bytes of the two-byte characters that are classified by one lookup.
    fn two_byte_leads(&self) -> Option<(u8, u8)> {
        let lead = |symbol: u32| 0xC0 + (symbol >> 6) as u8;
        match &self.table.classifier {
            Classifier::Trie { .. } => Some((0xC2, 0xDF)),
            Classifier::Match { script: Some(script), .. } if script.end <= 0x800 => {
                Some((lead(script.start), lead(script.end - 1)))
            }
            Classifier::Match { .. } => None,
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
    fn by_length(&self, otherwise: &TokenStream) -> TokenStream {
        if !self.is_branch_free() {
            return quote!(if input.len() < #BLOCK { walk(START, input) } else { #otherwise });
        }
        let (four, last) =
            (self.steps(quote!(state), &quote!(at+), 4), self.nth(&quote!(length - left)));
        quote! {
            if input.len() >= 4 && input.len() <= 15 {
                let (length, mut state, mut read, mut left) = (input.len(), START, 0, 3);
                while read < 12 {
                    let at = if read < length - 4 { read } else { length - 4 };
                    let after = #four;
                    state = if read + 4 <= length { after } else { state };
                    read += 4;
                }
                while left > 0 {
                    let after = next(state, #last);
                    state = if length % 4 >= left { after } else { state };
                    left -= 1;
                }
                state
            } else {
                #otherwise
            }
        }
    }

    /// Defines `walk_far`, which stops once the answer is settled and skips through loops.
    fn long(&self, loops: &[Loop]) -> TokenStream {
        let is_settled = &self.is_settled;
        let skip = (!loops.is_empty()).then(|| {
            let (state, arms) =
                (exact(self.table, &quote!(state)), loops.iter().map(|state| self.skip(state)));
            // The last block may have ended inside a character that it had passed.
            let realign = (self.table.unit == Unit::Symbol && !self.is_backward).then(|| {
                quote!(if let [0x80..=0xBF, rest @ ..] = input {
                    input = rest;
                })
            });
            quote!(match #state { #(#arms)* _ => {} } #realign)
        });
        let (cut, stretch) = match self.table.unit {
            Unit::Byte => (TokenStream::new(), quote!(#STRETCH)),
            Unit::Symbol => {
                let boundary =
                    if self.is_backward { quote!(input.len() - count) } else { quote!(count) };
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
            const fn walk_far(mut input: &[u8]) -> usize {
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
    fn skip(&self, Loop { state, bytes, pairs }: &Loop) -> TokenStream {
        let within = |value: TokenStream, ranges: &ByteRanges| {
            let tests = ranges.iter().map(|&(first, last)| {
                let (low, width) = (byte(first), last - first);
                quote!((#value.wrapping_sub(#low) <= #width))
            });
            quote!(#(#tests)|*)
        };
        let pairs = pairs.iter().map(|(lead, followers)| {
            let (lead, followers) = (byte(*lead), within(quote!(input[at + 1]), followers));
            quote!((now[at] == #lead) & (#followers))
        });
        let (state, split, alone) =
            (number(*state), self.split(&quote!(#BLOCK)), within(quote!(now[at]), bytes));
        quote! {
            #state => while input.len() > #BLOCK {
                #split
                let (mut at, mut stays) = (0, true);
                while at < #BLOCK {
                    stays &= #alone #(| #pairs)*;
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
