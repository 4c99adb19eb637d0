automata_macros::dfa! {
    rewrite Spelling { "f" -> "ve"; }
    static NOUNS: Map<&str> = { "leaf" => "leaf", "leave" => "leave" };
    struct Plural<'t> = Spelling(lemma: NOUNS "s");
}

fn main() {}
