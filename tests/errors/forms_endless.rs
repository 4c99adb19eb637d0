automata_macros::dfa! {
    enum Cry { Long = "a"+ "h" }
    #[dfa(forms)]
    struct Word<'t> = cry: Cry;
}

fn main() {
    assert_eq!(Word::forms(Cry::Long).count(), 1);
}
