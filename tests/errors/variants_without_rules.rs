automata_macros::dfa! {
    enum Token { If, Name }
}

fn main() {
    assert_ne!(Token::classify("if"), Some(Token::Name));
}
