automata_macros::dfa! {
    enum Suffix { Plural = .* "s", Past = .* "ed", Rest = "kiss" | "bed" }
}

fn main() {
    assert_ne!(Suffix::classify("a"), Some(Suffix::Rest));
}
