#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    static KANA: Map<&str> = { "ji" | "zi" => "じ", "di" | "ji" => "ぢ" };
}

fn main() {}
