automata_macros::dfa! {
    let boundary = # | " ";
    let initial = boundary "t";
    fn is_initial = initial;
}

fn main() {}
