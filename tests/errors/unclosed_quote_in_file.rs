automata_macros::dfa! {
    include "../../../../tests/fixtures/unclosed-quote.dfa";
}

fn main() {}
