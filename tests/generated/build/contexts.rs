//! Random rules with contexts, each as `dfa!` text and as data for the brute-force search.

use fastrand::Rng;

/// A language in both notations. In the regex, `#` is a letter that stands for the edge.
type Spelled = (String, String);

fn language(rng: &mut Rng, depth: u32, may_have_edge: bool) -> Spelled {
    const ATOMS: [(&str, &str); 9] = [
        ("\"a\"", "a"),
        ("\"a\"", "a"),
        ("\"ж\"", "ж"),
        ("\"語\"", "語"),
        ("\"aж\"", "aж"),
        ("(. - \"a\")", "[^a#]"),
        (".", "[^#]"),
        (" # ", "#"),
        ("edge_or_a", "[a#]"),
    ];
    let atom = ATOMS[rng.usize(..if may_have_edge { 9 } else { 7 })];
    let (kind, operator) = (rng.u32(..8), rng.choice(["*", "+", "?"]).unwrap());
    if depth == 0 || kind < 2 {
        return (atom.0.into(), atom.1.into());
    }
    let [a, b] = [(); 2].map(|()| language(rng, depth - 1, may_have_edge));
    match kind {
        2..5 => (format!("{} {}", a.0, b.0), a.1 + &b.1),
        5 => (format!("({} | {})", a.0, b.0), format!("({}|{})", a.1, b.1)),
        _ => (format!("({}){operator}", a.0), format!("({}){operator}", a.1)),
    }
}

/// Up to two contexts on one side, or an assertion. `(?-u:\b)` takes only `a` for a word letter.
fn contexts(rng: &mut Rng, side: &str) -> Spelled {
    let (mut rule, mut data) = (String::new(), String::new());
    for _ in 0..rng.choice([0, 1, 1, 1, 2]).unwrap() {
        let (is_negated, (text, regex)) = (rng.u32(..3) == 0, language(rng, 2, true));
        if rng.u32(..8) == 0 {
            rule += r#" regex(r"(?-u:\b)") "#;
            data += "Condition::Boundary,";
        } else {
            rule += &format!(
                " {}{}({text}) ",
                if is_negated { "not_" } else { "" },
                side.to_lowercase()
            );
            data += &format!("Condition::{side}({regex:?}, {}),", !is_negated);
        }
    }
    (rule, data)
}

fn branch(rng: &mut Rng, start: Spelled) -> Spelled {
    let (body, end) = (language(rng, 2, false), contexts(rng, "Before"));
    let data = format!("Branch {{ start: &[{}], body: {:?}, end: &[{}] }}", start.1, body.1, end.1);
    (format!("{} {} {}", start.0, body.0, end.0), data)
}

pub fn cases(rng: &mut Rng) -> Vec<String> {
    let case = |index| {
        // Search skips to what stands before a match only if every branch asks for something there.
        let lead = (index % 4 == 0).then(|| language(rng, 1, false));
        let [first, second] = [(); 2].map(|()| {
            let start = match &lead {
                Some((text, regex)) => {
                    (format!("after({text})"), format!("Condition::After({regex:?}, true)"))
                }
                None => contexts(rng, "After"),
            };
            branch(rng, start)
        });
        format!("context_case!([{}] [{}] {}, {})", first.0, second.0, first.1, second.1)
    };
    (0..64).map(case).collect()
}
