//! Depends on the runtime under the name `fsa`.

use fsa::Recognizer;

automata_macros::dfa! {
    #![dfa(crate = fsa)]
    struct Number = ('0'..='9')+;
    enum Sign { Plus = "+", Minus = "-" }
}

fn main() {
    assert_eq!(Number.find("no. 42").map(|found| found.as_str()), Some("42"));
    assert_eq!(Sign::classify("-"), Some(Sign::Minus));
}
