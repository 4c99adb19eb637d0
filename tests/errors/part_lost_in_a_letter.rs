automata_macros::dfa! {
    struct Word<'t> = any_normal_form(stem @ "cafe" (suffix @ "\u{301}")?);
}

fn main() {
    for (found, Word { stem, suffix }) in Word::find_iter("cats") {
        println!("{}: {} {}", found.start(), stem.len(), suffix.unwrap_or(""));
    }
}
