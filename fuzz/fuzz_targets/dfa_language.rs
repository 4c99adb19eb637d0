//! `dfa!` never panics, and what it accepts becomes valid Rust, inline or from a file.
#![no_main]

use automata_compiler::expand;

libfuzzer_sys::fuzz_target!(|source: &str| {
    let folder = std::env::temp_dir().join(format!("automata-fuzz-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("input"), source).unwrap();
    for statements in [source, "include \"input\";"] {
        if let Ok(tokens) = format!("#![dfa(max_states = 60)] {statements}").parse() {
            let output = expand::dfa(tokens, folder.clone());
            // Attributes, visibilities and Rust's keywords pass through, for the compiler to judge.
            let passes_through = ["#", "pub", "::"].iter().any(|part| source.contains(part));
            if let (Err(error), false) = (syn::parse2::<syn::File>(output), passes_through) {
                assert!(error.to_string().contains("keyword"), "{error}");
            }
        }
    }
});
