automata_macros::dfa! {
    enum Kind = { A = "a", B = "b" };
}

fn main() {
    assert_ne!(Kind::A, Kind::B);
}
