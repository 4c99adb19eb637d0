automata_macros::dfa! {
    fn is_word = automaton {
        start onset;
        accept coda;
        onset -> nucleus on "a";
        onset -> nucleas on "ta";
        nucleus -> coda on "n";
    };
}

fn main() {
    assert!(is_word("a"));
}
