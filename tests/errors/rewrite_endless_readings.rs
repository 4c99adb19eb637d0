automata_macros::dfa! {
    rewrite Spelling { "h" -> ""; }
    enum Sound { Breath = "h", Vowel = "a" }
    #[dfa(all)]
    struct Word<'t> = Spelling((sound: Sound)+);
}

fn main() {}
