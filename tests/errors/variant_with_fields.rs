automata_macros::dfa! {
    enum Token<'t> { Text(&'t str) = "a", Name = name @ "b" }
}

fn main() {
    assert!(matches!(Token::classify("b"), Some(Token::Name { name: "b" })));
}
