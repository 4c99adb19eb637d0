automata_macros::dfa! {
    enum Token { Word = "do" not_before("n") "'t"? }
}

fn main() {
    assert!(Token::classify("do").is_some());
}
