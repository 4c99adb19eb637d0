//! An NFA as a `Program`.

use super::Data;
use crate::emit::literals::number;
use automata_engine::regex::Program;
use automata_layout::program::room_words;
use automata_plan::table::stored::BySymbol;
use proc_macro2::TokenStream;
use quote::quote;

impl Data<'_> {
    pub fn program(&mut self, program: &Program, classes: &BySymbol) -> TokenStream {
        let (classes, instructions) =
            (self.by_symbol(classes, 4), self.chunks(&program.instructions, 8));
        let [bits, kinds] = [&program.bits, &program.kinds].map(|it| self.bytes(it.clone()));
        let [join_count, words] =
            [program.join_count, room_words(program.instructions.len())].map(number);
        quote! {
            __rt::Program {
                classes: __rt::BySymbol::new(#classes),
                instructions: #instructions,
                bits: #bits,
                kinds: #kinds,
                join_count: #join_count,
                largest_room: __rt::room::<#words>,
            }
        }
    }
}
