//! Runs a rule whose picture the build script has drawn from this file.

automata_macros::dfa! {
    alphabet = 'a'..='z' | one_of("äö");
    let front = one_of("äöy");
    let back = one_of("aou");
    let neutral = one_of("ei");
    let C = . - front - back - neutral;
    let harmony = !(contains(front) & contains(back));

    /// Front and back vowels do not mix, and no cluster ends the word.
    fn is_finnish = harmony - .* C C;
}

fn main() {
    for word in ["kylässä", "olympia"] {
        println!("{word}: {}", is_finnish(word));
    }
    println!("the pictures are in {}", env!("OUT_DIR"));
}

#[test]
fn the_pictures_use_the_names_of_the_rules() {
    let item = include_str!(concat!(env!("OUT_DIR"), "/is_finnish.dot"));
    for label in ["front", "back", "neutral", "C"] {
        assert!(item.contains(&format!("label=\"{label}\"")), "{item}");
    }
    let definition = include_str!(concat!(env!("OUT_DIR"), "/harmony.dot"));
    assert!(definition.contains("front = y, ä, ö"), "{definition}");
}
