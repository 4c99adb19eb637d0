//! `hunspell(..)`, against a plain definition and against Hunspell itself.

mod debian;
mod definition;
mod faults;
mod library;
mod random;
mod support;
