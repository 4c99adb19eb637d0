//! Rewrite rules, as machines that give each letter of a text an output.
//!
//! One [`Rule`] becomes a [`Bimachine`]. Two of those compose into one, and one maps a language to its
//! image. So no automaton ever has to hold pairs of words.
#![allow(missing_docs, reason = "only the project's own crates use it")]

mod bimachine;
mod compose;
mod image;
mod minimize;
mod rule;

pub use bimachine::{Bimachine, COPY, Step};
pub use rule::{Rule, Target};
