automata_macros::dfa! {
    enum Tag { Past = vowel @ "e" "d" }
    rewrite Spelling { "d" -> "t"; }
    struct Word<'t> = Spelling(tag: Tag);
}

fn main() {}
