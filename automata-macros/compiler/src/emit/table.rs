//! The code of one automaton. Whatever its layout, it defines:
//!
//! - `START`, and `next(state, byte or symbol)`;
//! - for an [`exact`] state, `accepts`, and where there are several languages, `label`.

use super::classifier::{by_match, class};
use super::double_array;
use super::literals::{lookup, number, require_usize, spelled};
use crate::plan::classifier::{Classifier, Unit};
use crate::plan::table::{Layout, Table};
use automata_engine::REJECT;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Up to this many cells, a dense table is written as readable rows of numbers.
const MAX_READABLE_CELLS: usize = 256;

/// What is asked of an automaton at the end of its input.
#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Verdict,
    Label,
}

impl Answer {
    /// The generated function that gets it from a state.
    pub fn function(self) -> TokenStream {
        match self {
            Self::Verdict => quote!(accepts),
            Self::Label => quote!(label),
        }
    }
}

pub fn table(table: &Table, answer: Answer) -> TokenStream {
    let unit = if table.unit == Unit::Byte { quote!(u8) } else { quote!(u32) };
    let mut definitions = TokenStream::new();
    let statics = &mut definitions;
    let step = match &table.layout {
        Layout::Shift { rows, field_bits } => shift(table, rows, *field_bits, statics),
        Layout::Dense(cells) => dense(table, cells, statics),
        Layout::Sparse(array) => {
            double_array::step(array, &class(&table.classifier, table.unit, statics), statics)
        }
    };
    let accepts = match &table.layout {
        Layout::Sparse(array) => {
            let label = double_array::label(array);
            quote!(#label != 0)
        }
        _ => {
            let last_rejecting = number(
                table.labels.iter().skip(1).filter(|&&label| label == REJECT).count()
                    * table.stride(),
            );
            quote!(state > #last_rejecting)
        }
    };
    let start = number(table.codes[0]);
    let label = (answer == Answer::Label).then(|| label_function(table));
    quote! {
        #definitions
        #label
        pub const START: usize = #start;
        #[inline]
        pub const fn next(state: usize, input: #unit) -> usize {
            #step
        }
        #[inline]
        pub const fn accepts(state: usize) -> bool {
            #accepts
        }
    }
}

/// Clears the stray bits that `next` may leave. A run of steps needs it only once, at its end.
pub fn exact(table: &Table, state: &TokenStream) -> TokenStream {
    match table.layout {
        Layout::Shift { field_bits, .. } => {
            let values = number(1 << field_bits);
            quote!(#state % #values)
        }
        _ => state.clone(),
    }
}

/// Whether a state that `next` returned will give the same answer whatever follows.
pub fn is_settled(table: &Table) -> TokenStream {
    let state = exact(table, &quote!(state));
    if table.sink_count == 0 {
        return quote!(#state == 0);
    }
    let last_open = number(table.last_open());
    quote!(usize::wrapping_sub(#state, 1) >= #last_open)
}

/// Defines `label`: the number of the variant that accepts in a state, or 0.
fn label_function(table: &Table) -> TokenStream {
    let mut definitions = TokenStream::new();
    let label = if let Layout::Sparse(array) = &table.layout {
        double_array::label(array)
    } else {
        let by_code = table
            .labels
            .iter()
            .flat_map(|&label| std::iter::repeat_n(label as usize, table.stride()));
        lookup("LABELS", &by_code.collect::<Vec<_>>(), &quote!(state), &mut definitions)
    };
    quote! {
        #definitions
        #[inline]
        pub const fn label(state: usize) -> usize {
            #label
        }
    }
}

/// A row is written in octal or hexadecimal, with one group of digits for each state's successor
/// and the dead state's last.
fn shift(table: &Table, rows: &[u64], field_bits: usize, statics: &mut TokenStream) -> TokenStream {
    let row = |class: usize| {
        let field = |state: usize| match rows[class] >> (field_bits * state) {
            bits if field_bits == 6 => format!("{:02o}", bits & 63),
            bits => format!("{:X}", bits & 15),
        };
        let fields: Vec<_> = (0..table.labels.len()).rev().map(field).collect();
        spelled(&format!("{}{}", if field_bits == 6 { "0o" } else { "0x" }, fields.join("_")))
    };
    let position = if field_bits == 6 { quote!(state & 63) } else { quote!(state << 2 & 63) };
    let successors = if let Classifier::Match(ranges) = &table.classifier {
        by_match(ranges, table.unit, (&quote!(u64), &row), statics)
    } else {
        let (class, count) = (class(&table.classifier, table.unit, statics), rows.len());
        let rows = (0..count).map(row);
        statics.extend(quote!(static ROWS: [u64; #count] = [#(#rows),*];));
        quote!(ROWS[#class])
    };
    quote!((#successors >> (#position)) as usize)
}

fn dense(table: &Table, cells: &[usize], statics: &mut TokenStream) -> TokenStream {
    let (class, width) = (class(&table.classifier, table.unit, statics), table.labels.len());
    if width > 256 {
        return lookup("CELLS", cells, &quote!(#class * #width + state), statics);
    }
    let count = cells.len() / width;
    let rows = cells.chunks(width).map(|row| {
        if cells.len() <= MAX_READABLE_CELLS {
            let successors = row.iter().map(|&state| number(state));
            quote!([#(#successors),*])
        } else {
            let row =
                Literal::byte_string(&row.iter().map(|&state| state as u8).collect::<Vec<_>>());
            quote!(*#row)
        }
    });
    statics.extend(require_usize(2 * cells.len() as u64));
    statics.extend(quote!(static SUCCESSORS: [[u8; #width]; #count] = [#(#rows),*];));
    quote!(SUCCESSORS[#class][state] as usize)
}
