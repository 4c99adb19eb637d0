automata_macros::dfa! {
    struct Word<'t> = stem @ "cat" (suffix @ "s")?;
    assert Word accepts stem @ "cat" ending @ "s";
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
