//! Rewrite rules, typed parts under them, and `forms`.

mod calls;
mod examples;
mod foma;
mod random;
