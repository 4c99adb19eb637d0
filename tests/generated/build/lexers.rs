//! Random tokens, as an `enum` and for `logos`.

use fastrand::Rng;

/// It never matches the empty word.
fn pattern(rng: &mut Rng, depth: u32) -> String {
    const ATOMS: [&str; 10] =
        ["a", "b", "ab", "é", "語", "[ab]", "[a-zé]", "<[^>]*>", "'[^']*'?", "#[^ ]*"];
    if depth == 0 {
        return format!("(?:{})", ATOMS[rng.usize(..ATOMS.len())]);
    }
    let [first, second] = [(); 2].map(|()| pattern(rng, depth - 1));
    match rng.u8(..6) {
        0 => first,
        1 => format!("(?:{first}+)"),
        2 => format!("(?:{first}|{second})"),
        3 => format!("(?:{first}{second}*)"),
        4 => format!("(?:{first}{second}?)"),
        _ => format!("(?:{first}{second})"),
    }
}

/// Its own capital lets each variant win.
pub fn cases(rng: &mut Rng) -> Vec<String> {
    let case = |_| {
        let variant = |(priority, name)| {
            format!("{name} {priority} {:?}", format!("{name}|{}", pattern(rng, 2)))
        };
        format!("lexers!({})", [(9, "A"), (8, "B"), (7, "C"), (6, "D")].map(variant).join(", "))
    };
    (0..24).map(case).collect()
}
