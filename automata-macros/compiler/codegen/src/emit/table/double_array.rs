//! The code that reads a double array.

use crate::emit::literals::{describe, lookup, lookup_wide, number, require_usize};
use automata_plan::table::double_array::DoubleArray;
use proc_macro2::TokenStream;
use quote::quote;

/// The body of `next`, given an expression for the class of its input.
pub fn step(array: &DoubleArray, class: &TokenStream, statics: &mut TokenStream) -> TokenStream {
    let (class_bits, position_shift) = (array.class_bits, array.label_bits + array.default_bits);
    let doc = "At a row plus a class: the successor, and the class to show whose cell it is.";
    describe(doc, statics);
    let cell = lookup_wide("CELLS", &array.cells, &quote!(row + class), statics);
    statics.extend(require_usize(array.highest_state()));
    // A cell holds a state and a class, which together can be wider than a pointer.
    let look = quote! {
        let cell = #cell;
        if cell & ((1 << #class_bits) - 1) == class as u64 {
            return (cell >> #class_bits) as usize;
        }
    };
    let look_in_default = default_row(array, statics).map(|row| quote!(let row = #row; #look));
    quote! {
        let class = #class;
        let row = state >> #position_shift;
        #look
        #look_in_default
        0
    }
}

/// An expression for the position of the default of `state`, if any state has one.
fn default_row(array: &DoubleArray, statics: &mut TokenStream) -> Option<TokenStream> {
    let (label_bits, mask) = (array.label_bits, number((1 << array.default_bits) - 1));
    let index = quote!((state >> #label_bits) & #mask);
    (array.default_bits > 0).then(|| {
        describe("The position of each row that states fall back on.", statics);
        lookup("DEFAULTS", &array.defaults, &index, statics)
    })
}

pub fn label(array: &DoubleArray) -> TokenStream {
    let mask = number((1 << array.label_bits) - 1);
    quote!(state & #mask)
}
