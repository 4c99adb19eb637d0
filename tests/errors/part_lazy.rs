automata_macros::dfa! {
    struct Word<'t> = regex("(?<stem>[a-z]+?)(?<suffix>s)?");
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
