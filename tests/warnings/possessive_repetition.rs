#![deny(deprecated)]
#![allow(dead_code)]

const IS_OCTET: fn(&str) -> bool = automata_macros::regex_dfa!(r"\d{1,3}+");

fn main() {}
