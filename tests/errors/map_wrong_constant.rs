automata_macros::dfa! {
    static COUNTS: Map<u8> = { "one" => 1, "two" => "2" };
}

fn main() {}
