//! The fast path that steps through a word in pieces, whose fixed lengths let the compiler unroll.
//!
//! Up to 11 bytes are read as pieces of 4, 4, 2 and 1: "walked" is "walk", padding, "ed", padding.
//! `take` picks the piece or its stand-in with no branch. Letters of a script go as 4, 2 and 1, and
//! `strays` collects the bits that show a letter to be outside it. A longer word first goes through
//! a loop, eight letters at a time.

use super::fast_path::{FastPathCode, Letters, locate, stray_mask};
use super::walks::Walks;
use crate::emit::table::{exact, is_settled, table};
use automata_plan::table::Table;
use automata_plan::table::classifier::PADDING;
use automata_plan::whole::script::Script;
use automata_plan::whole::steps::{EarlyExit, Steps, Unknown};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The letters that the loop takes at a time.
const STRIDE: usize = 8;

/// `shared` is the matcher's table.
pub fn steps(plan: &Steps, shared: &Table, letters: Letters) -> FastPathCode {
    let emitter = Emitter { plan, table: plan.table.as_ref().unwrap_or(shared), letters };
    let mut definitions = emitter.definitions();
    let body = match &plan.exit {
        None => emitter.word(),
        Some(exit) => {
            // What seldom runs is a function of its own, so that the early exit can be inlined.
            let (word, result) = (emitter.word(), letters.answer.result());
            definitions.extend(quote! {
                /// The answer for a word that its first letters have not decided.
                #[inline(never)]
                const fn word(whole: &[u8]) -> #result {
                    #word
                }
            });
            emitter.exit(exit)
        }
    };
    FastPathCode { definitions, body }
}

struct Emitter<'a> {
    plan: &'a Steps,
    table: &'a Table,
    letters: Letters,
}

impl Emitter<'_> {
    /// Defines `take`, which compiles to conditional moves, and any table and `walk` of its own.
    fn definitions(&self) -> TokenStream {
        let direction = self.letters.direction;
        let own = self.plan.table.as_ref().map(|own| table(own, self.letters.answer));
        let walk = match self.plan.script {
            Some(script) => Some(self.script_walk(script)),
            None => own.is_some().then(|| Walks { table: self.table, direction }.plain()),
        };
        let split = direction.split(quote!(stand_in.len()));
        quote! {
            #own #walk
            /// The next piece and what is left after it, or a stand-in if the input is too short.
            #[inline]
            const fn take<'a>(input: &'a [u8], stand_in: &'a [u8]) -> (&'a [u8], &'a [u8]) {
                if input.len() < stand_in.len() {
                    return (stand_in, input);
                }
                #split
                (piece, rest)
            }
        }
    }

    fn script_walk(&self, script: Script) -> TokenStream {
        let (locate, split) = (locate(script), self.letters.direction.split_chunk());
        let parts = self.letters.direction.order(quote!(letter), quote!(rest));
        quote! {
            #locate
            /// The state after some letters, and the bits in which any has strayed from the script.
            #[inline]
            const fn walk((mut state, mut strays): (usize, u32), mut input: &[u8]) -> (usize, u32) {
                while let Some((#parts)) = input.#split() {
                    let (index, difference) = locate(letter);
                    state = next(state, index);
                    strays |= difference;
                    input = rest;
                }
                (state, strays)
            }
        }
    }

    fn start(&self) -> TokenStream {
        if self.plan.script.is_some() { quote!((START, 0)) } else { quote!(START) }
    }

    /// Binds `state`, and for a script `strays`, to where the walk is `at`.
    fn unpack(&self) -> TokenStream {
        let names =
            if self.plan.script.is_some() { quote!((state, strays)) } else { quote!(state) };
        quote!(let #names = at;)
    }

    fn padding(&self, count: usize) -> Literal {
        Literal::byte_string(&self.plan.script.map_or(vec![PADDING], Script::padding).repeat(count))
    }

    /// A statement that walks through a piece. Where any byte can be input, none is padding, so the
    /// steps on a stand-in are discarded.
    fn read(&self, piece: &TokenStream, is_there: &TokenStream) -> TokenStream {
        if self.table.classifier.has_padding() {
            return quote!(let at = walk(at, #piece););
        }
        quote!(let at = [at, walk(at, #piece)][(#is_there) as usize];)
    }

    /// Statements that read up to `count` letters of `input`, as pieces of half the size each.
    fn up_to(&self, mut count: usize) -> TokenStream {
        let mut code = TokenStream::new();
        while count > 0 {
            let padding = self.padding(count.div_ceil(2));
            let read = self.read(&quote!(piece), &quote!(rest.len() < input.len()));
            code.extend(quote!(let (piece, rest) = take(input, #padding); #read let input = rest;));
            count /= 2;
        }
        code
    }

    /// Steps on bytes are cheap enough to take more of them than most words need. Each piece is
    /// found from the length alone, which is quicker than from the piece before.
    fn up_to_eleven(&self) -> TokenStream {
        let [one, two, four, eight] = [1, 2, 4, 8].map(|count| self.padding(count));
        // A text without the `dropped` bytes that are read first, which leaves `left` bytes.
        let after = |text: TokenStream, dropped: TokenStream, left: TokenStream| {
            if self.letters.direction.is_backward {
                quote!(#text.split_at(#left).0)
            } else {
                quote!(#text.split_at(#dropped).1)
            }
        };
        let second = after(quote!(take(input, #eight).0), quote!(4), quote!(4));
        let pair = after(quote!(input), quote!(length & !3), quote!(length & 3));
        let single = after(quote!(input), quote!(length & !1), quote!(length & 1));
        let reads = [
            self.read(&quote!(take(input, #four).0), &quote!(length >= 4)),
            self.read(&second, &quote!(length >= 8)),
            self.read(&quote!(take(#pair, #two).0), &quote!(length & 2 != 0)),
            self.read(&quote!(take(#single, #one).0), &quote!(length & 1 != 0)),
        ];
        quote!(let length = input.len(); #(#reads)*)
    }

    /// The answer in `state`, unless the fast path has met a letter that it does not know.
    fn finish(&self, is_all_read: bool) -> TokenStream {
        let (read, state) = (self.letters.answer.function(), exact(self.table, &quote!(state)));
        let left_over = is_all_read.then(|| quote!(| input.len() as u32));
        let strays = self.plan.script.map(stray_mask).map(|mask| quote!(strays & #mask #left_over));
        let is_unknown = match self.plan.unknown {
            Unknown::Impossible => return quote!(#read(#state)),
            Unknown::GivesUpIn(given_up) => quote!(#state == #given_up),
            Unknown::Strays => quote!(#strays != 0),
            Unknown::Rejects => return quote!(#read(#state * (#strays == 0) as usize)),
        };
        quote!(if #is_unknown { slow_path(whole) } else { #read(#state) })
    }

    /// The body of a function that reads all of a word.
    fn word(&self) -> TokenStream {
        let (reach, tail) = match self.plan.script {
            Some(script) => (STRIDE * script.width() - 1, self.up_to(STRIDE - 1)),
            None => (11, self.up_to_eleven()),
        };
        let (is_long, no, stride) =
            (self.letters.is_long(), self.letters.answer.no(), self.letters.bytes(STRIDE));
        let leave = if self.letters.has_walk {
            quote!(if #is_long { return slow_path(whole); })
        } else {
            let state = exact(self.table, &quote!(at.0));
            quote!(if #state == 0 { return #no; })
        };
        let split = self.letters.direction.split(stride);
        let (start, unpack, finish) = (self.start(), self.unpack(), self.finish(true));
        quote! {
            let (mut at, mut input) = (#start, whole);
            while input.len() > #reach {
                #leave
                #split
                at = walk(at, piece);
                input = rest;
            }
            #tail #unpack #finish
        }
    }

    /// Whether the input has ended or the state is settled. One branch on both is predicted where
    /// one on each is not. The compiler would split an `|`, so this is a product where it can be.
    /// Below 256 states, the product of a short length cannot overflow even in 16 bits.
    fn is_done_or_settled(&self) -> TokenStream {
        let gives_up = matches!(self.plan.unknown, Unknown::GivesUpIn(_));
        let (state, is_settled) = (exact(self.table, &quote!(state)), is_settled(self.table));
        if self.table.sink_count > usize::from(gives_up) || self.table.labels.len() > 256 {
            return quote!(input.is_empty() || #is_settled);
        }
        quote!(input.len().wrapping_mul(#state) == 0 && input.len() <= 256)
    }

    /// The body of a function that reads the first letters, and calls `word` if they do not decide.
    fn exit(&self, EarlyExit { letters, failing }: &EarlyExit) -> TokenStream {
        let (start, unpack, finish) = (self.start(), self.unpack(), self.finish(false));
        let (steps, is_decided) = match failing.as_deref().map(Literal::byte_string) {
            Some(failing) => {
                (quote!(let at = walk(#start, take(whole, #failing).0);), is_settled(self.table))
            }
            None => {
                let steps = self.up_to(*letters);
                (quote!(let (at, input) = (#start, whole); #steps), self.is_done_or_settled())
            }
        };
        quote!(#steps #unpack if #is_decided { #finish } else { word(whole) })
    }
}
