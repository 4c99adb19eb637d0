//! The code that reads a double array.

use super::literals::{lookup_wide, number, require_usize};
use crate::plan::double_array::DoubleArray;
use proc_macro2::TokenStream;
use quote::quote;

/// The body of `next`, given an expression for the class of its input.
pub fn step(array: &DoubleArray, class: &TokenStream, statics: &mut TokenStream) -> TokenStream {
    let (class_bits, label_bits) = (array.class_bits, array.label_bits);
    let cell = lookup_wide("CELLS", &array.cells, &quote!((state >> #label_bits) + class), statics);
    let highest_state = array.cells.iter().max().map_or(0, |cell| cell >> class_bits);
    statics.extend(require_usize(highest_state));
    // A cell holds a state and a class, which together can be wider than a pointer.
    quote! {
        let class = #class;
        let cell = #cell as u64;
        if cell & ((1 << #class_bits) - 1) == class as u64 { (cell >> #class_bits) as usize } else { 0 }
    }
}

/// An expression for the label of `state`.
pub fn label(array: &DoubleArray) -> TokenStream {
    let mask = number((1 << array.label_bits) - 1);
    quote!(state & #mask)
}
