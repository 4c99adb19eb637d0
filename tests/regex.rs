//! What `regex!` promises besides its answers, which `tests/generated` checks.

use automata_runtime::regex;
use std::{fs, path::Path, process::Command};

/// The calls that make a pattern at run time.
const LEFT_OUT: [&str; 1] = ["new"];

/// The folder of the source of the `regex` crate.
fn crate_source() -> String {
    let output =
        Command::new(env!("CARGO")).args(["metadata", "--format-version=1"]).output().unwrap();
    let metadata = String::from_utf8(output.stdout).unwrap();
    let path =
        regex!(r#""manifest_path":"([^"]*regex-1\.[\d.]+)[/\\]+Cargo\.toml""#).captures(&metadata);
    path.expect("the crate is a dependency")[1].replace(r"\\", "/")
}

/// `compatible.rs` makes its calls on both crates, so it fails to compile if one of them is missing here.
#[test]
fn the_comparison_calls_every_method_of_the_crate() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let comparison = fs::read_to_string(root.join("tests/generated/src/compatible.rs")).unwrap();
    for half in ["string", "bytes"] {
        let source = fs::read_to_string(format!("{}/src/regex/{half}.rs", crate_source())).unwrap();
        let methods =
            Vec::from_iter(regex!(r"(?m)^    pub (?:const )?fn (\w+)").captures_iter(&source));
        assert!(methods.len() > 35, "{} methods", methods.len());
        for name in methods.iter().map(|it| &it[1]).filter(|name| !LEFT_OUT.contains(name)) {
            let is_called = [format!(".{name}("), format!(".{name}::<"), format!(", {name},")];
            assert!(
                is_called.iter().any(|call| comparison.contains(call)),
                "`{name}` is not compared"
            );
        }
    }
}

fn compiles(pattern: &str) -> bool {
    let input = format!("runtime text {pattern:?}").parse().unwrap();
    !automata_compiler::expand::regex(input).to_string().contains("size limit")
}

#[test]
fn the_size_limit_is_that_of_the_crate() {
    for shape in [r"\w{N}", r"(?:\pL\d?){0,N}", r"(?:[ab]{1,99}|(.)x){N}"] {
        let pattern = |count: usize| shape.replace('N', &count.to_string());
        let most = Vec::from_iter(1..2000)
            .partition_point(|&it| ::regex::Regex::new(&pattern(it)).is_ok());
        assert!(compiles(&pattern(most)), "{shape}: {most}");
        assert!(!compiles(&pattern(most + most / 10)), "{shape}: {most}");
    }
}

#[test]
fn a_pattern_is_a_constant_of_one_type() {
    macro_rules! word {
        ($word:expr) => {
            regex!(concat!(r"\b", $word, '{', 2, "}"),)
        };
    }
    const TABLE: [&regex::Regex; 2] = [word!("a"), regex::regex!("[ab]*a[ab]{30}")];
    let count = std::thread::spawn(|| TABLE.iter().filter(|it| it.is_match("- aa")).count());
    assert_eq!((count.join().unwrap(), TABLE[0].as_str()), (1, r"\ba{2}"));
}

#[test]
fn a_program_runs_on_a_small_stack() {
    let text = "ab".repeat(200);
    let search =
        move || regex!("([ab]*)a([ab]{300})").captures(&text).map(|it| it.get(2).unwrap().range());
    let thread = std::thread::Builder::new().stack_size(96 << 10).spawn(search);
    assert_eq!(thread.unwrap().join().unwrap(), Some(99..399));
}

#[test]
fn any_bytes_are_a_template() {
    let pair = regex::bytes::regex!("(.)(.)");
    assert_eq!(&*pair.replace(b"ab", b"$2\xFF${\xFF}$1"), b"b\xFF${\xFF}a");
    assert_eq!(&*pair.replace(b"ab", *b"$2"), b"b");
}

#[test]
#[should_panic = "each match of this pattern has 2 groups, not 1"]
fn extract_asks_for_every_group() {
    regex!("(a)(b)").captures("ab").unwrap().extract::<1>();
}

#[test]
#[should_panic = "the search starts at 4 in a haystack of 2 bytes"]
fn a_start_far_past_the_end_panics_as_in_the_crate() {
    regex!("a").find_at("ab", 4);
}
