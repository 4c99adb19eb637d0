//! Writes the macro invocations that the tests compile. `AUTOMATA_SEED` picks other random ones.

mod conformance;
mod contexts;
mod expressions;
mod parts;
mod patterns;
mod wide_list;

use std::{env, fs, path::Path};

fn main() {
    println!("cargo::rerun-if-env-changed=AUTOMATA_SEED");
    let seed = env::var("AUTOMATA_SEED").map_or(1, |seed| seed.parse().expect("a number"));
    let rng = &mut fastrand::Rng::with_seed(seed);
    let out = env::var("OUT_DIR").unwrap();
    let write = |name: &str, cases: Vec<String>| {
        fs::write(Path::new(&out).join(name), format!("&[\n{}\n]", cases.join(",\n"))).unwrap();
    };
    write("text_patterns.rs", patterns::text_cases(rng));
    write("byte_patterns.rs", patterns::byte_cases(rng));
    write("shapes.rs", patterns::shape_cases());
    write("word_list.rs", vec![patterns::word_list_case(rng, &Path::new(&out).join("words.txt"))]);
    write("expressions.rs", expressions::cases(rng));
    write("contexts.rs", contexts::cases(rng));
    write("parts.rs", parts::cases(rng));
    write("wide_list.rs", vec![wide_list::case(rng, &Path::new(&out).join("wide.txt"))]);

    let folder = Path::new("../../../shared/conformance");
    if folder.exists() {
        println!("cargo::rerun-if-changed={}", folder.display());
    }
    let (text, bytes) = conformance::regex_cases(folder);
    write("conformance_text.rs", text);
    write("conformance_bytes.rs", bytes);
    write("hard_cases.rs", conformance::hard_cases(folder));
}
