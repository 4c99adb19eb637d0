automata_macros::dfa! {
    #[dfa(all)]
    struct Word<'t> = head @ "a"{5000} after("b") "c";
}

fn main() {}
