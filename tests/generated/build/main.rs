//! Writes the macro invocations that the tests compile. `AUTOMATA_SEED` picks other random ones, and
//! `AUTOMATA_PATTERNS` says how many random regexes there are.

mod compatible;
mod conformance;
mod contexts;
mod expressions;
mod first;
mod lexers;
mod lexicons;
mod maps;
mod parts;
mod patterns;
mod rewrites;
mod shape_lists;
mod shapes;
mod wide_list;

use std::{env, fs, path::Path};

fn setting(name: &str, default: usize) -> usize {
    println!("cargo::rerun-if-env-changed={name}");
    env::var(name).map_or(default, |value| value.parse().expect("a number"))
}

fn main() {
    let rng = &mut fastrand::Rng::with_seed(setting("AUTOMATA_SEED", 1) as u64);
    let tenth = setting("AUTOMATA_PATTERNS", 200) / 10;
    let out = env::var("OUT_DIR").unwrap();
    let write = |name: &str, cases: Vec<String>| {
        fs::write(Path::new(&out).join(name), format!("&[\n{}\n]", cases.join(",\n"))).unwrap();
    };
    write("text_patterns.rs", patterns::text_cases(rng, 5 * tenth));
    write("byte_patterns.rs", patterns::byte_cases(rng, 4 * tenth));
    write("enum_patterns.rs", patterns::enum_cases(rng, tenth));
    shapes::lists().into_iter().for_each(|(name, cases)| write(name, cases));
    fs::write(Path::new(&out).join("letters.rs"), shapes::letters()).unwrap();
    write("word_list.rs", vec![patterns::word_list_case(rng, &Path::new(&out).join("words.txt"))]);
    write("expressions.rs", expressions::cases(rng));
    write("contexts.rs", contexts::cases(rng));
    write("parts.rs", parts::cases(rng));
    write("wide_list.rs", vec![wide_list::case(rng, &Path::new(&out).join("wide.txt"))]);
    write("random_maps.rs", maps::random_cases(rng, out.as_ref()));
    write("first.rs", first::cases(rng, 2 * tenth));
    write("first_enums.rs", first::enum_cases(rng, tenth / 3));
    write("regex_text.rs", compatible::cases(rng, true, 3 * tenth));
    write("regex_bytes.rs", compatible::cases(rng, false, 3 * tenth));
    write("regex_dense.rs", compatible::dense_cases(rng, 3 * tenth));
    write("regex_lists.rs", compatible::word_lists(rng, tenth));
    write("rewrites.rs", rewrites::cases(rng, 2 * tenth));
    write("variants.rs", parts::variant_cases(rng));
    write("lexers.rs", lexers::cases(rng));
    write("published_maps.rs", maps::published_cases());

    lexicons::write(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../.."), out.as_ref());

    let folder = Path::new("../../../shared/conformance");
    if folder.exists() {
        println!("cargo::rerun-if-changed={}", folder.display());
    }
    let data = conformance::regex_data(folder);
    write("conformance_regex_text.rs", conformance::calls(&data, true));
    write("conformance_regex_bytes.rs", conformance::calls(&data, false));
    let (text, bytes) = conformance::regex_cases(data);
    write("conformance_text.rs", text);
    write("conformance_bytes.rs", bytes);
    write("hard_cases.rs", conformance::hard_cases(folder));
}
