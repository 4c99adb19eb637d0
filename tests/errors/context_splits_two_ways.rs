automata_macros::dfa! {
    struct Cluster<'t> = after("ka") coda @ "s" onset @ "t" before("i") | onset @ "st";
}

fn main() {}
