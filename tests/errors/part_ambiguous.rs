automata_macros::dfa! {
    struct Word<'t> = stem @ ('a'..='z')+ (suffix @ "s")?;
}

impl std::fmt::Display for Word<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}", self.stem)
    }
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
