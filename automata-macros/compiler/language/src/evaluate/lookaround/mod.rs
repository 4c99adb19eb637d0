//! `after`, `before` and their negations: conditions on the text around a match.
//!
//! While a rule is evaluated, each context is a symbol, which concatenates and repeats like any
//! other. A whole input has empty neighbours, so there each symbol is simply true or false.
//!
//! For search, what can lie on one side of a match is sorted into the few *classes* that the
//! contexts tell apart. A match is then *framed* by the numbers of its two classes, as one with
//! regex assertions is by its two neighbours.

pub mod builder;
mod classes;
pub mod context;
mod dfas;
pub mod markers;
mod sides;
mod surroundings;
