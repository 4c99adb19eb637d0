//! The code of one automaton. Whatever its layout, it defines:
//!
//! - `START`, and `next(state, byte or symbol)`;
//! - for an [`exact`] state, `accepts`, and where there are several languages, `label`.

pub mod classifier;
mod double_array;
mod trie;

use crate::emit::literals::{
    Storage, describe, lookup, number, require_usize, spelled, stored_lookup,
};
use automata_engine::REJECT;
use automata_plan::packed::PackedVec;
use automata_plan::table::classifier::{Classifier, Granularity};
use automata_plan::table::kinds::{Kinds, Trie};
use automata_plan::table::{Layout, Table};
use classifier::{by_match, class};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Up to this many cells, a dense table is written as readable rows of numbers.
const MAX_READABLE_CELLS: usize = 256;

/// So many states can be told apart by a byte.
const MAX_BYTE_STATES: usize = 256;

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

    pub fn result(self) -> TokenStream {
        match self {
            Self::Verdict => quote!(bool),
            Self::Label => quote!(usize),
        }
    }

    /// Its value for input that does not match.
    pub fn no(self) -> TokenStream {
        match self {
            Self::Verdict => quote!(false),
            Self::Label => quote!(0),
        }
    }
}

pub fn table(table: &Table, answer: Answer) -> TokenStream {
    let (next, accepts, start) = (next_function(table), accepts(table), number(table.codes[0]));
    let label = (answer == Answer::Label).then(|| label_function(table));
    quote! {
        #next
        #label
        /// The state before any input. The dead state is 0.
        pub const START: usize = #start;
        /// Whether a state is final.
        #[inline]
        pub const fn accepts(state: usize) -> bool {
            #accepts
        }
    }
}

/// The large arrays in the module `__matcher` that search may read too, with their paths.
pub fn arrays(table: Option<&Table>) -> Vec<(Vec<u8>, TokenStream)> {
    let Some(table) = table.filter(|it| it.granularity == Granularity::Symbol) else {
        return Vec::new();
    };
    let cells = match &table.layout {
        Layout::Dense(cells) if table.labels.len() > MAX_BYTE_STATES => Some(cells),
        Layout::Sparse(array) => Some(&array.cells),
        _ => None,
    };
    let leaves = match &table.classifier {
        Classifier::Trie { kinds: Kinds { trie: Trie::Own(trie), .. }, .. } => Some(&trie.leaves),
        _ => None,
    };
    let named =
        [cells.zip(Some(quote!(CELLS))), leaves.zip(Some(quote!(LEAVES)))].into_iter().flatten();
    named
        .map(|(values, name)| (PackedVec::of_padded(values).bytes, quote!(__matcher::#name)))
        .collect()
}

/// Defines `next`, with its tables. Behind a trie it also defines `step`, which takes a class.
fn next_function(table: &Table) -> TokenStream {
    let mut definitions = TokenStream::new();
    let statics = &mut definitions;
    let mut body = match &table.layout {
        Layout::Shift { rows, field_bits } => shift(table, rows, *field_bits, statics),
        Layout::Dense(cells) => dense(table, cells, statics),
        Layout::Sparse(array) => double_array::step(array, &class_in_step(table, statics), statics),
    };
    if let Classifier::Trie { .. } = table.classifier {
        let class = class(&table.classifier, table.granularity, statics);
        statics.extend(quote! {
            /// The state after a letter of some class.
            #[inline]
            const fn step(state: usize, class: usize) -> usize {
                #body
            }
        });
        body = quote!(step(state, #class));
    }
    let (granularity, inline) = match table.granularity {
        Granularity::Byte | Granularity::Utf8 => (quote!(u8), quote!(#[inline])),
        Granularity::Symbol if table.classifier.script().is_some() => {
            (quote!(usize), quote!(#[inline]))
        }
        // The compiler would leave a call in the loops. A debug build is spared the copies.
        Granularity::Symbol => (
            quote!(u32),
            quote!(#[cfg_attr(debug_assertions, inline)] #[cfg_attr(not(debug_assertions), inline(always))]),
        ),
    };
    quote! {
        #definitions
        /// The state after one more byte or letter.
        #inline
        pub const fn next(state: usize, input: #granularity) -> usize {
            #body
        }
    }
}

fn class_in_step(table: &Table, statics: &mut TokenStream) -> TokenStream {
    match table.classifier {
        Classifier::Trie { .. } => quote!(class),
        Classifier::Match(_) => class(&table.classifier, table.granularity, statics),
    }
}

fn accepts(table: &Table) -> TokenStream {
    if let Layout::Sparse(array) = &table.layout {
        let label = double_array::label(array);
        return quote!(#label != 0);
    }
    let rejecting = table.labels.iter().skip(1).filter(|&&label| label == REJECT).count();
    let last_rejecting = number(rejecting * table.stride());
    quote!(state > #last_rejecting)
}

/// Clears the other fields of a shift row, which `next` leaves above the state. Only the last of
/// several steps needs it.
pub fn exact(table: &Table, state: &TokenStream) -> TokenStream {
    match table.layout {
        Layout::Shift { field_bits, .. } => {
            // Clippy objects to a mask that is compared with 0, even inside a macro.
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

fn label_function(table: &Table) -> TokenStream {
    let mut definitions = TokenStream::new();
    let label = if let Layout::Sparse(array) = &table.layout {
        double_array::label(array)
    } else {
        let repeated = |&label| std::iter::repeat_n(label as usize, table.stride());
        let by_code = table.labels.iter().flat_map(repeated);
        describe("The label of each state.", &mut definitions);
        lookup("LABELS", &by_code.collect::<Vec<_>>(), &quote!(state), &mut definitions)
    };
    quote! {
        #definitions
        /// The number of the variant that accepts in a state, or 0.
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
    let (integer, mask) = match table.labels.len() * field_bits {
        ..=32 => (quote!(u32), number(31)),
        _ => (quote!(u64), number(63)),
    };
    let position = if field_bits == 6 { quote!(state & #mask) } else { quote!(state << 2 & #mask) };
    let successors = if let Classifier::Match(ranges) = &table.classifier {
        by_match(ranges, table.granularity, (&integer, &row), statics)
    } else {
        let (count, rows) = (rows.len(), (0..rows.len()).map(row));
        statics.extend(quote! {
            /// For each class, every state's successor.
            static ROWS: [#integer; #count] = [#(#rows),*];
        });
        quote!(ROWS[class])
    };
    quote!((#successors >> (#position)) as usize)
}

fn dense(table: &Table, cells: &[u64], statics: &mut TokenStream) -> TokenStream {
    let (class, width) = (class_in_step(table, statics), table.labels.len());
    describe("For each class in turn, every state's successor.", statics);
    if width > MAX_BYTE_STATES {
        let cell =
            stored_lookup(Storage::Own, "CELLS", cells, &quote!(#class * #width + state), statics);
        statics.extend(require_usize(width as u64));
        return quote!((#cell as usize));
    }
    let count = cells.len() / width;
    let rows = cells.chunks(width).map(|row| {
        if cells.len() <= MAX_READABLE_CELLS {
            let successors = row.iter().map(|&state| number(state as usize));
            quote!([#(#successors),*])
        } else {
            let row =
                Literal::byte_string(&row.iter().map(|&state| state as u8).collect::<Vec<_>>());
            quote!(*#row)
        }
    });
    statics.extend(quote!(static SUCCESSORS: [[u8; #width]; #count] = [#(#rows),*];));
    statics.extend(require_usize(2 * cells.len() as u64));
    quote!(SUCCESSORS[#class][state] as usize)
}
