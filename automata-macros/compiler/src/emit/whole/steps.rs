//! The lane that steps through a word in pieces.

use super::lane::{Letters, chunk};
use crate::emit::table::{exact, is_settled, table};
use crate::plan::classifier::BLANK;
use crate::plan::table::Table;
use crate::plan::whole::page::Page;
use crate::plan::whole::steps::{Probe, Steps, Unknown};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::ops::Range;

/// The letters that the loop takes at a time. Most words of a text are shorter.
const STRIDE: usize = 8;

/// The code of the lane's module. `shared` is the matcher's table.
pub fn steps(plan: &Steps, shared: &Table, letters: Letters) -> TokenStream {
    let read = letters.answer.function();
    let definitions = match &plan.table {
        Some(own) => table(own, letters.answer),
        None => quote!(use super::{START, #read, next};),
    };
    let emitter = Emitter { plan, table: plan.table.as_ref().unwrap_or(shared), letters };
    let (index, take, word) = (letters.index_function(), emitter.take(), emitter.word());
    let (result, chunk) = (letters.answer.result(), plan.page.map(|_| chunk()));
    let (body, rest) = match &plan.probe {
        None => (word, None),
        // What seldom runs is a function of its own, so that the probe is small enough to be inlined.
        Some(probe) => (
            emitter.probe(probe),
            Some(quote! {
                /// The answer for a word that its first letters have not decided.
                #[inline(never)]
                const fn word(whole: &[u8]) -> #result {
                    #word
                }
            }),
        ),
    };
    quote! {
        #definitions #chunk #index #take #rest
        /// The answer for a word, read in pieces so that its length is hardly branched on.
        #[inline]
        pub const fn run(whole: &[u8]) -> #result {
            #body
        }
    }
}

struct Emitter<'a> {
    plan: &'a Steps,
    table: &'a Table,
    letters: Letters,
}

impl Emitter<'_> {
    /// Defines `take`, which compiles to conditional moves.
    fn take(&self) -> TokenStream {
        let (split, parts) =
            (self.letters.split(), self.letters.parts(&quote!(piece), &quote!(rest)));
        quote! {
            /// The next piece and what is left after it, or a stand-in if the input is too short.
            #[inline]
            const fn take<'a, const N: usize>(input: &'a [u8], stand_in: &'a [u8; N]) -> (&'a [u8; N], &'a [u8]) {
                match input.#split() {
                    Some(#parts) => (piece, rest),
                    None => (stand_in, input),
                }
            }
        }
    }

    /// The state after some of the letters of a `piece`, from `state`.
    fn after(&self, letters: Range<usize>) -> TokenStream {
        let indices = &self.letters.indices(letters.end)[letters];
        indices.iter().fold(quote!(state), |state, index| quote!(next(#state, #index)))
    }

    /// A statement that notes the letters from outside the page.
    fn check(&self, count: usize) -> Option<TokenStream> {
        self.letters.strays(count).map(|strays| quote!(strays |= #strays;))
    }

    /// Statements that read some letters of a text, or else of a stand-in, and bind what is left.
    fn piece(
        &self,
        text: &TokenStream,
        letters: Range<usize>,
        rest: &TokenStream,
        doomed: Option<&[u8]>,
    ) -> TokenStream {
        let count = letters.end;
        let blanks = self.plan.page.map_or(vec![BLANK], Page::blank).repeat(count);
        let stand_in = Literal::byte_string(doomed.unwrap_or(&blanks));
        let (after, check) = (self.after(letters), self.check(count));
        let take = quote!(let (piece, #rest) = take(#text, #stand_in););
        if doomed.is_some() || self.table.classifier.has_blank() {
            return quote!(#take state = #after; #check);
        }
        // Where any byte can be input, none is a blank, so the steps on a stand-in are discarded.
        quote! {
            let is_there = #text.len() >= #count;
            #take
            state = [state, #after][is_there as usize];
        }
    }

    /// Statements that read up to `count` letters of `input`, as pieces of half the size each.
    fn up_to(&self, mut count: usize) -> TokenStream {
        let (mut code, input) = (TokenStream::new(), quote!(input));
        while count > 0 {
            code.extend(self.piece(&input, 0..count.div_ceil(2), &input, None));
            count /= 2;
        }
        code
    }

    fn start(&self) -> TokenStream {
        let strays = self.plan.page.map(|_| quote!(let mut strays = 0;));
        quote!(let mut state = START; #strays)
    }

    /// The answer in `state`, unless the lane has met a letter that it does not know.
    fn finish(&self, is_all_read: bool) -> TokenStream {
        let (read, state) = (self.letters.answer.function(), exact(self.table, &quote!(state)));
        let strays = self.letters.stray_mask().map(|mask| {
            if is_all_read {
                quote!(strays & #mask | input.len() as u64)
            } else {
                quote!(strays & #mask)
            }
        });
        let is_unknown = match self.plan.unknown {
            Unknown::Impossible => return quote!(#read(#state)),
            Unknown::GivesUpIn(given_up) => quote!(#state == #given_up),
            Unknown::Strays => quote!(#strays != 0),
            Unknown::Rejects => return quote!(#read(#state * (#strays == 0) as usize)),
        };
        quote!(if #is_unknown { super::the_long_way(whole) } else { #read(#state) })
    }

    /// The body of a function that reads all of a word.
    fn word(&self) -> TokenStream {
        let (parts, length) =
            (self.letters.parts(&quote!(piece), &quote!(rest)), self.letters.bytes(STRIDE));
        let (split, leave) = (self.letters.split(), self.letters.leave_long_input());
        let (start, after, check) = (self.start(), self.after(0..STRIDE), self.check(STRIDE));
        let (reach, tail) = match self.plan.page {
            Some(_) => (self.letters.bytes(STRIDE - 1), self.up_to(STRIDE - 1)),
            None => (self.letters.bytes(11), self.up_to_eleven()),
        };
        let finish = self.finish(true);
        quote! {
            #start
            let mut input = whole;
            while input.len() > #reach {
                #leave
                let Some(#parts) = input.#split::<#length>() else { break };
                (state, input) = (#after, rest);
                #check
            }
            #tail
            #finish
        }
    }

    /// Steps on bytes are cheap enough to take more of them than most words need. Each piece is
    /// found from the length alone, which is quicker than from the piece before.
    fn up_to_eleven(&self) -> TokenStream {
        let last = |modulus: usize| {
            let count = quote!(input.len() % #modulus);
            if self.letters.is_backward {
                quote!(input.split_at(#count).0)
            } else {
                quote!(input.split_at(input.len() - #count).1)
            }
        };
        let pieces =
            [(quote!(input), 0..4), (quote!(input), 4..8), (last(4), 0..2), (last(2), 0..1)];
        pieces
            .into_iter()
            .map(|(text, letters)| self.piece(&text, letters, &quote!(_), None))
            .collect()
    }

    /// One branch on both is predicted where one on each is not, and the compiler splits an `|`.
    /// A state is less than 256, so the product of a short length cannot overflow.
    fn is_done_or_settled(&self) -> TokenStream {
        let gives_up = matches!(self.plan.unknown, Unknown::GivesUpIn(_));
        let (state, is_settled) = (exact(self.table, &quote!(state)), is_settled(self.table));
        if self.table.sink_count > usize::from(gives_up) {
            return quote!(input.is_empty() || #is_settled);
        }
        quote!(input.len().wrapping_mul(#state) == 0 && input.len() <= 256)
    }

    /// The body of a function that reads the first letters, and calls `word` if they do not decide.
    fn probe(&self, Probe { letters, doomed }: &Probe) -> TokenStream {
        let (start, is_settled, finish) =
            (self.start(), is_settled(self.table), self.finish(false));
        let (steps, is_decided) = match doomed {
            Some(doomed) => {
                (self.piece(&quote!(input), 0..*letters, &quote!(_), Some(doomed)), is_settled)
            }
            None => (self.up_to(*letters), self.is_done_or_settled()),
        };
        quote! {
            #start
            let input = whole;
            #steps
            if #is_decided { #finish } else { word(whole) }
        }
    }
}
