//! The loops that take an automaton through a whole `input`, each for one kind of input.

use super::direction::Direction;
use crate::emit::literals::{byte, number};
use crate::emit::table::{exact, is_settled};
use automata_plan::table::classifier::{Classifier, Granularity};
use automata_plan::table::{Layout, Table};
use automata_plan::whole::acceleration::{AcceleratedState, ByteRanges};
use proc_macro2::TokenStream;
use quote::quote;

/// How many bytes the vector test of an accelerated state takes at once. Less is a short input.
pub const BLOCK: usize = 64;

/// How many bytes of a long input are stepped through between two looks at the state.
const STRETCH: usize = 256;

/// The length of some characters, and their first and last lead byte.
type Leads = (usize, u8, u8);

const ALL_LEADS: [Leads; 3] = [(2, 0xC0, 0xDF), (3, 0xE0, 0xEF), (4, 0xF0, 0xFF)];

/// A pattern for the bytes of some characters, and the code point of one but for its last six bits.
/// The pattern binds those as `last`.
fn decoding((length, first, last): Leads) -> (TokenStream, TokenStream) {
    let (middle, mask) = (&[quote!(b), quote!(c)][..length - 2], 0x7Fu32 >> length);
    let add = |high, tail| quote!((#high) << 6u32 | *#tail as u32 & 0x3Fu32);
    let high = middle.iter().fold(quote!(*lead as u32 & #mask), add);
    (quote!(lead @ #first..=#last, #(#middle,)* last), high)
}

pub struct Walks<'a> {
    pub table: &'a Table,
    pub direction: Direction,
}

impl Walks<'_> {
    /// Where a step branches anyway, a test for the dead state adds little.
    pub fn exits_at_any_step(&self) -> bool {
        self.table.granularity == Granularity::Symbol
            || matches!(self.table.layout, Layout::Sparse(_))
    }

    /// A pattern that binds `bytes` where reading starts, and `rest` to what is left.
    fn leading(&self, bytes: &TokenStream, rest: &TokenStream) -> TokenStream {
        let pattern = self.direction.order(bytes, rest);
        quote!([#pattern])
    }

    /// Defines `walk`, the plain loop.
    pub fn plain(&self) -> TokenStream {
        let is_settled = is_settled(self.table);
        let exit = self.exits_at_any_step().then(|| quote!(if #is_settled { return state; }));
        let body = match self.table.granularity {
            Granularity::Byte | Granularity::Utf8 => {
                let pattern = self.leading(&quote!(byte), &quote!(rest @ ..));
                quote!(while let #pattern = input { state = next(state, *byte); input = rest; #exit } state)
            }
            Granularity::Symbol => self.over_characters(exit.as_ref()),
        };
        quote! {
            /// The state after all of the input, a step at a time.
            #[inline]
            const fn walk(mut state: usize, mut input: &[u8]) -> usize {
                #body
            }
        }
    }

    /// Behind a trie, runs of letters of two bytes and of three each get a loop with no other case.
    fn over_characters(&self, exit: Option<&TokenStream>) -> TokenStream {
        let is_trie = matches!(self.table.classifier, Classifier::Trie { .. });
        let character = |&leads: &Leads| {
            let (bytes, high) = decoding(leads);
            let state = match leads {
                (3.., ..) if is_trie => {
                    quote!(step(state, wide_class((#high) as usize, *last as usize & 0x3F)))
                }
                _ => quote!(next(state, (#high) << 6u32 | *last as u32 & 0x3Fu32)),
            };
            (self.leading(&bytes, &quote!(rest @ ..)), quote!((#state, rest)))
        };
        let (in_runs, alone) = ALL_LEADS.split_at(if is_trie { 2 } else { 0 });
        let loops = in_runs.iter().map(character).map(
            |(pattern, step)| quote!(while let #pattern = input { (state, input) = #step; #exit }),
        );
        let arms = alone.iter().map(character).map(|(pattern, step)| quote!(#pattern => #step,));
        let ascii = self.leading(&quote!(byte @ 0..=0x7F), &quote!(rest @ ..));
        let pair = self.leading(&quote!(0xC0..=0xDF, _), &quote!(..));
        let again = is_trie.then(|| quote!(#pair => continue,));
        quote! {
            loop {
                #(#loops)*
                (state, input) = match input {
                    [] => return state,
                    #ascii => (next(state, *byte as u32), rest),
                    #(#arms)*
                    #again
                    _ => return 0,
                };
                #exit
            }
        }
    }

    /// Defines `walk_far`, which stops once the answer is settled and accelerates some states.
    pub fn far(&self, accelerated: &[AcceleratedState]) -> TokenStream {
        let is_settled = is_settled(self.table);
        let blocks = (!accelerated.is_empty()).then(|| {
            let state = exact(self.table, &quote!(state));
            let arms = accelerated.iter().map(|state| self.pass_blocks(state));
            // The last block may have ended inside a character that it had passed.
            let decodes_forwards =
                self.table.granularity == Granularity::Symbol && !self.direction.is_backward;
            let realign = decodes_forwards
                .then(|| quote! { if let [0x80..=0xBF, rest @ ..] = input { input = rest; } });
            quote!(match #state { #(#arms)* _ => {} } #realign)
        });
        let to_boundary = (self.table.granularity == Granularity::Symbol).then(|| {
            let boundary = self.direction.offset(quote!(count));
            quote! {
                let mut count = count;
                while count < input.len() && input[#boundary] & 0xC0 == 0x80 {
                    count -= 1;
                }
            }
        });
        let split = self.direction.split(quote!(count));
        quote! {
            /// The state after a long input, which it looks at now and then to save steps.
            const fn walk_far(mut state: usize, mut input: &[u8]) -> usize {
                loop {
                    #blocks
                    let count = if input.len() < #STRETCH { input.len() } else { #STRETCH };
                    #to_boundary
                    #split
                    state = walk(state, piece);
                    input = rest;
                    if input.is_empty() || #is_settled {
                        return state;
                    }
                }
            }
        }
    }

    /// Drops whole blocks that leave a state where it is. The test has no branch and no lookup, so
    /// the compiler turns it into vector instructions.
    fn pass_blocks(
        &self,
        AcceleratedState { state, bytes, pairs }: &AcceleratedState,
    ) -> TokenStream {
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
            (number(*state), self.direction.split(BLOCK), within(quote!(byte), bytes));
        quote! {
            #state => while input.len() > #BLOCK {
                #split
                let (mut at, mut stays) = (0usize, true);
                while at < #BLOCK {
                    let byte = piece[at];
                    stays &= #alone #(| #pairs)*;
                    at += 1;
                }
                if !stays {
                    break;
                }
                input = rest;
            },
        }
    }
}
