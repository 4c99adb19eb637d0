#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    let tag = regex("<.*?>");
    struct Tag = tag;
    enum Piece { Markup = tag, Text = (. - "<")+ }
}

fn main() {}
