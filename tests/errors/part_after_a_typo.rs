automata_macros::dfa! {
    let letter = 'a'..='z';
    let ending = regex("(?<suffix>-s)?");
    struct Word<'t> = stem @ leter+ ending;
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
