automata_macros::dfa! {
    struct Word = ('a'..='z')+ - "do" before("n't");
}

fn main() {}
