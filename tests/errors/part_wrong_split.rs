automata_macros::dfa! {
    #[dfa(longest, allow_suspicious)]
    struct Word<'t> = stem @ ('a'..='z')+ (suffix @ "s")?;
    assert Word accepts stem @ "cat", stem @ "cat" suffix @ "s";
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
