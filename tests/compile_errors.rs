//! One small program for each mistake, with the exact errors that the compiler prints.
//!
//! After a change to a message, `TRYBUILD=overwrite cargo test --test compile_errors` rewrites them.

#[test]
fn each_mistake_gives_its_error_and_no_other() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}

/// Only a failed build has its output compared, so these programs deny the lint.
#[test]
fn each_slip_gives_its_warning() {
    trybuild::TestCases::new().compile_fail("tests/warnings/*.rs");
}

#[test]
fn no_expected_output_has_a_follow_on_error() {
    let folders = ["tests/errors", "tests/warnings"].map(|name| std::fs::read_dir(name).unwrap());
    for entry in folders.into_iter().flatten() {
        let path = entry.unwrap().path();
        let output = std::fs::read_to_string(path.with_extension("stderr")).unwrap();
        let count = output
            .lines()
            .filter(|line| line.starts_with("error") || line.starts_with("warning"))
            .count();
        let mistakes = match path.file_stem().unwrap().to_str() {
            Some("tempting_and_wrong") => 4,
            Some("variant_options") => 7,
            Some("part_is_dropped") => 2,
            _ => 1,
        };
        assert_eq!(count, mistakes, "{}", path.display());
    }
}
