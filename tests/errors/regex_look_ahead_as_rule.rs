automata_macros::dfa! {
    struct Piece = regex(r" ?\p{L}+|\s+(?!\S)|\s+");
}

fn main() {}
