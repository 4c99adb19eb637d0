automata_macros::dfa! {
    alphabet = "a" | "b";
    let exactly_two = "b"* "a" "b"* "a" "b"*;
    assert exactly_two == .* "a" .* "a" .*;
    assert ("b"* "a" "b"* "a")* "b"* == (.* "a" .* "a")* .*;
    
    let C = "C"; let V = "V"; let F = "F"; let B = "B";
    let harmony = C* (V | F) (C | V | F)* | C* (V | B) (C | V | B)*;
    assert harmony == (C | V)* (F (C | F | V)* | B (C | B | V)*);
    
    include "../../../../examples/rules/english.dfa";
    let listed = .* V (.* (C - one_of("sxzh")))? "s" - .* C "ys"
        | .* V .* (C - one_of("sc"))? "hs";
    assert is_english_plural == listed;
}

fn main() {
    
}
