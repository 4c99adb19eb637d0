automata_macros::dfa! {
    let V = one_of("aeiou");
    let flap = after(V) "t";
    struct Run = flap+;
}

fn main() {
    assert!(Run.matches("t"));
}
