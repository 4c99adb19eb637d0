automata_macros::dfa! {
    struct type = "a";
}

fn main() {
    
}
