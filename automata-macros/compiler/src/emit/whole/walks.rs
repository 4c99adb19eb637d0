//! The loops that take an automaton through a whole `input`, each for one kind of input.

use crate::emit::literals::{byte, number};
use crate::emit::table::{exact, is_settled};
use crate::plan::classifier::{Classifier, Unit};
use crate::plan::table::{Layout, Table};
use crate::plan::whole::loops::{ByteRanges, Loop};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// How many bytes the vector test of a looping state takes at once. Less is a short input.
pub const BLOCK: usize = 64;

/// How many bytes of a long input are stepped through between two looks at the state.
const STRETCH: usize = 256;

/// A pattern for the bytes of a character whose lead is among `leads`, and its code point.
fn decoding(length: usize, leads: &TokenStream) -> (TokenStream, TokenStream) {
    let (tails, mask) = (&[quote!(b), quote!(c), quote!(d)][..length - 1], 0x7Fu32 >> length);
    let add = |high, tail| quote!((#high) << 6u32 | *#tail as u32 & 0x3Fu32);
    (quote!(lead @ #leads, #(#tails),*), tails.iter().fold(quote!(*lead as u32 & #mask), add))
}

pub struct Walks<'a> {
    table: &'a Table,
    is_backward: bool,
    is_settled: TokenStream,
}

impl<'a> Walks<'a> {
    pub fn new(table: &'a Table, is_backward: bool) -> Self {
        Self { table, is_backward, is_settled: is_settled(table) }
    }

    /// Where a step branches anyway, a test for the dead state adds little.
    pub fn exits_at_any_step(&self) -> bool {
        self.table.unit == Unit::Symbol || matches!(self.table.layout, Layout::Sparse(_))
    }

    pub fn is_branch_free(&self) -> bool {
        self.table.unit == Unit::Byte && matches!(self.table.layout, Layout::Shift { .. })
    }

    /// `state` without its stray bits.
    pub fn exact(&self) -> TokenStream {
        exact(self.table, &quote!(state))
    }

    /// A pattern that binds `bytes` where reading starts, and `rest` to what is left.
    fn leading(&self, bytes: &TokenStream, rest: &TokenStream) -> TokenStream {
        if self.is_backward { quote!([#rest, #bytes]) } else { quote!([#bytes, #rest]) }
    }

    /// A pattern for the next `count` bytes, and the state after them.
    fn steps(&self, from: TokenStream, count: usize) -> (TokenStream, TokenStream) {
        let mut names: Vec<_> = ["a", "b", "c", "d", "e", "f"]
            .iter()
            .take(count)
            .map(|name| format_ident!("{name}"))
            .collect();
        let state = names.iter().fold(from, |state, name| quote!(next(#state, #name)));
        if self.is_backward {
            names.reverse();
        }
        (self.leading(&quote!(#(#names),*), &quote!(..)), state)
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
    pub fn plain(&self) -> TokenStream {
        let is_settled = &self.is_settled;
        let exit = self.exits_at_any_step().then(|| quote!(if #is_settled { return state; }));
        let pattern = self.leading(&quote!(byte), &quote!(rest @ ..));
        let step = match self.table.unit {
            Unit::Byte => quote! {
                input = rest;
                state = next(state, *byte);
            },
            Unit::Symbol => {
                let arms = [(2, 0xDFu8), (3, 0xEF), (4, 0xFF)].map(|(length, last)| {
                    let (bytes, symbol) = decoding(length, &quote!(0xC0..=#last));
                    let pattern = self.leading(&bytes, &quote!(rest @ ..));
                    quote!(#pattern => (next(state, #symbol), rest),)
                });
                quote! {
                    (state, input) = match input {
                        _ if *byte < 0x80 => (next(state, *byte as u32), rest),
                        #(#arms)*
                        _ => return 0,
                    };
                }
            }
        };
        // A run of the pattern's own letters gets a loop with no other case to test for.
        let letters = self.script_leads().map(|(first, last)| {
            let (bytes, symbol) =
                decoding(if first < 0xE0 { 2 } else { 3 }, &quote!(#first..=#last));
            let pattern = self.leading(&bytes, &quote!(rest @ ..));
            quote! {
                while let #pattern = input {
                    input = rest;
                    state = next(state, #symbol);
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

    /// The lead bytes of the characters that one lookup classifies, if those have one length.
    fn script_leads(&self) -> Option<(u8, u8)> {
        let script = match &self.table.classifier {
            Classifier::Trie { .. } => return Some((0xC2, 0xDF)),
            Classifier::Match(ranges) => ranges.script.clone()?,
        };
        match (script.start, script.end - 1) {
            (first, last @ ..0x800) => Some((0xC0 | (first >> 6) as u8, 0xC0 | (last >> 6) as u8)),
            (first @ 0x800.., last @ ..0x1_0000) => {
                Some((0xE0 | (first >> 12) as u8, 0xE0 | (last >> 12) as u8))
            }
            _ => None,
        }
    }

    /// The state after the first `length` bytes if that settles the answer, or else `otherwise`.
    pub fn probe(&self, length: usize, otherwise: &TokenStream) -> TokenStream {
        let ((pattern, state), is_settled, exact) =
            (self.steps(quote!(START), length), &self.is_settled, self.exact());
        quote!({
            let state = if let #pattern = *input { #state } else { START };
            if #is_settled { #exact } else { #otherwise }
        })
    }

    /// A loop over a word's bytes ends in a mispredicted branch, which costs more than the steps.
    /// So any word of 4 to 15 bytes takes 15 steps, and those that it does not need are discarded.
    pub fn by_length(&self, otherwise: &TokenStream) -> TokenStream {
        if !self.is_branch_free() {
            return quote!(if input.len() < #BLOCK { walk(START, input) } else { #otherwise });
        }
        let (pattern, four) = self.steps(quote!(state), 4);
        let (unread, last) = if self.is_backward {
            (quote!(input.split_at(length - at).0), quote!(input[left - 1]))
        } else {
            (quote!(input.split_at(at).1), quote!(input[length - left]))
        };
        quote! {
            if let length @ 4..=15 = input.len() {
                let (mut state, mut read, mut left) = (START, 0usize, 3usize);
                while read < 12 {
                    let at = if read < length - 4 { read } else { length - 4 };
                    let after = if let #pattern = *#unread { #four } else { 0 };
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
    pub fn far(&self, loops: &[Loop]) -> TokenStream {
        let is_settled = &self.is_settled;
        let skip = (!loops.is_empty()).then(|| {
            let (state, arms) = (self.exact(), loops.iter().map(|state| self.skip(state)));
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
            const fn walk_far(mut state: usize, mut input: &[u8]) -> usize {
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
            let tests = ranges.iter().map(|&(first, last)| match (byte(first), byte(last)) {
                (only, _) if first == last => quote!((#value == #only)),
                (_, high) if first == 0 && last < 0xFF => quote!((#value <= #high)),
                (low, _) if first > 0 && last == 0xFF => quote!((#value >= #low)),
                (low, _) => {
                    let width = last - first;
                    quote!((u8::wrapping_sub(#value, #low) <= #width))
                }
            });
            quote!(#(#tests)|*)
        };
        let pairs = pairs.iter().map(|(lead, followers)| {
            let (lead, followers) = (byte(*lead), within(quote!(input[at + 1]), followers));
            quote!((byte == #lead) & (#followers))
        });
        let (state, split, alone) =
            (number(*state), self.split(&quote!(#BLOCK)), within(quote!(byte), bytes));
        quote! {
            #state => while input.len() > #BLOCK {
                #split
                let (mut at, mut stays) = (0usize, true);
                while at < #BLOCK {
                    let byte = now[at];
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
