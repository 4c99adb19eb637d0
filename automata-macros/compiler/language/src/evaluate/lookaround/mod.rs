//! `after`, `before` and their negations: conditions on the text around a match.
//!
//! While a rule is evaluated, each context is one more symbol, so `after("a") "b" not_before("c")`
//! is a *marked* word of three. For search, the texts that can lie on each side are sorted into
//! classes: behind, 1 ends in `a` and 0 does not; ahead, 1 begins with `c` and 0 does not. The rule
//! *in a text* is then the word `1 b 0`. A whole input has nothing around it, so there each context
//! is simply true or false, and this rule matches none.

mod assertions;
pub mod builder;
mod classes;
pub mod context;
mod dfas;
pub mod markers;
mod sides;
mod surroundings;
mod views;
