
fn main() {
    use automata_runtime::{Recognizer, Status};
    assert!(Number.matches("42") && !Number.matches("4x"));
    assert_eq!(Number.find("no. 42!").unwrap().as_str(), "42");
    let mut stream = Number.stream();
    stream.push("4");
    assert_eq!(stream.status(), Status::Match);
    assert_eq!(Sign::classify("-"), Some(Sign::Minus));
    assert!(Sign::scan("1+-").map(|token| token.as_str()).eq(["1", "+", "-"]));
    assert!(Sign::scan("1+-").map(|token| token.kind()).eq([None, Some(Sign::Plus), Some(Sign::Minus)]));
    let noun = Noun::parse("evlerde").unwrap();
    assert!(noun.root == "ev" && noun.suffix.eq(["ler", "de"]));
    assert_eq!(Noun::find("o elde").unwrap().1.root, "el");
}
