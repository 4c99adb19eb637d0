//! Runs a rule whose picture the build script has drawn.

automata_macros::dfa! { include "src/rules.dfa"; }

fn main() {
    for word in ["kylässä", "olympia"] {
        println!("{word}: {}", Finnish.matches(word));
    }
    println!("the pictures are in {}", env!("OUT_DIR"));
}

#[test]
fn the_picture_uses_the_names_of_the_rules() {
    let dot = include_str!(concat!(env!("OUT_DIR"), "/finnish.dot"));
    for label in ["front", "back", "neutral", "C"] {
        assert!(dot.contains(&format!("label=\"{label}\"")), "{dot}");
    }
}
