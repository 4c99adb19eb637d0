automata_macros::dfa! {
    let word = stem @ "cat" (suffix @ "s")?;
    struct Word<'t> = within_edits(word, 1);
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
