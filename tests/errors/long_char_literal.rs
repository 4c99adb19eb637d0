automata_macros::dfa! {
    let affricate = 'ch' | 'j';
    fn is_word = affricate+;
}

fn main() {
    const _: () = assert!(is_word("ch"));
}
