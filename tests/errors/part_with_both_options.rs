automata_macros::dfa! {
    #[dfa(shortest(stem), longest(stem))]
    struct Word<'t> = stem @ ('a'..='z')+ (suffix @ "s")?;
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
