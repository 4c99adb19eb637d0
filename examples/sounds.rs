//! Transcribes running Spanish text.
//!
//! ```text
//! cargo run --example sounds -- "El perro de Cecilia"
//! cargo run --release --example sounds < quijote.txt
//! ```

automata_macros::dfa!(include "examples/rules/spanish-sounds.dfa";);

fn main() -> std::io::Result<()> {
    let mut text = Vec::from_iter(std::env::args().skip(1)).join(" ");
    if text.is_empty() {
        text = std::io::read_to_string(std::io::stdin())?;
    }
    println!("{}", Sounds.apply(&text.trim_end().to_lowercase()));
    Ok(())
}

#[test]
fn each_rule_applies_in_running_text() {
    assert_eq!(Sounds.apply("el rey quiere hacer un examen"), "el rei kieɾe aθeɾ un eksamen");
    assert_eq!(Sounds.apply("la guerra, la gente y el chivo"), "la gera, la xente i el ʧiβo");
    assert_eq!(Sounds.apply("¿enviar pingüinos a enrique?"), "¿embiaɾ pinguinos a enrike?");
}
