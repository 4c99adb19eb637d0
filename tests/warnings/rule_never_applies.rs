#![deny(deprecated)]

automata_macros::dfa! {
    pub rewrite Spelling {
        "^" -> "";
        "y" -> "i" if _ "^ed";
    }
}

fn main() {}
