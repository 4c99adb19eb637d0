automata_macros::dfa! {
    let C = . - one_of("aeiou");
    rewrite Spelling {
        "e" -> "" if C _ "^ing";
        "y" -> "i" if C _ "^ed";
        "^" -> "";
    }
    assert Spelling("try^ed") == "tryed";
}

fn main() {}
