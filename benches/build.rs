//! Draws the 1,000-word list of the search benchmark from the installed dictionary.

use std::{env, fs, path::Path};

fn main() {
    const SOURCE: &str = "/usr/share/dict/american-english";
    println!("cargo::rerun-if-changed={SOURCE}");
    let text = fs::read_to_string(SOURCE).expect("the Debian package `wamerican` is installed");
    let is_plain =
        |word: &&str| word.len() > 3 && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let plain: Vec<_> = text.lines().filter(is_plain).collect();
    let mut list: Vec<_> = plain.iter().copied().step_by(plain.len() / 1000).take(1000).collect();
    // Longest first, so that `regex`, which takes the first alternative, agrees on the matches.
    list.sort_by_key(|word| std::cmp::Reverse(word.len()));
    let list = list.join("|");
    let cases = format!(
        "[case!(\"1,000 words\", &english, \"{list}\"), \
          case!(\"1,000 words, whole\", &english, r\"\\b(?:{list})\\b\")]"
    );
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("word_lists.rs"), cases).unwrap();
}
