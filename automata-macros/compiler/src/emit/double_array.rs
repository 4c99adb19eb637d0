//! The code that reads a double array.

use super::literals::{lookup, number};
use crate::plan::double_array::DoubleArray;
use proc_macro2::TokenStream;
use quote::quote;

/// The body of `next`, given an expression for the class of its input.
pub fn step(array: &DoubleArray, class: &TokenStream, statics: &mut TokenStream) -> TokenStream {
    let (class_bits, label_bits) = (array.class_bits, array.label_bits);
    let cell = lookup("CELLS", &array.cells, &quote!((state >> #label_bits) + class), statics);
    quote! {
        let class = #class;
        let cell = #cell;
        if cell & ((1 << #class_bits) - 1) == class { cell >> #class_bits } else { 0 }
    }
}

/// An expression for the label of `state`.
pub fn label(array: &DoubleArray) -> TokenStream {
    let mask = number((1 << array.label_bits) - 1);
    quote!(state & #mask)
}
