//! Lookup in a word list, beside `fst`.

use automata_benches::measure::{count, header, race};
use automata_benches::{data, project};

automata_macros::dfa! { fn is_word = words("/usr/share/dict/american-english"); }

fn main() {
    let (known, foreign) = (data::list(data::ENGLISH), data::list(data::SPANISH));
    let mut sorted: Vec<_> = known.lines().collect();
    sorted.sort_unstable();
    let set = fst::Set::from_iter(sorted).unwrap();
    header(&["lookups", "ours, ns", "fst", "ratio"]);
    for (name, list) in [("the list's own words", &known), ("Spanish words", &foreign)] {
        let words: Vec<_> = list.lines().collect();
        assert!(words.iter().all(|word| is_word(word) == set.contains(word)));
        let times =
            race([&|| count(&words, is_word), &|| count(&words, |word| set.contains(word))]);
        let [ours, fst] = times.map(|time| time / words.len() as f64);
        println!("| {name} | {ours:.1} | {fst:.1} | {:.1}x |", fst / ours);
    }
    let (ours, fst) =
        (project::added_bytes(&project::word_list(data::ENGLISH)), set.as_fst().size());
    println!(
        "\nIt adds {ours} bytes to a program; the `fst` set is {fst} bytes: {:.2}x.",
        ours as f64 / fst as f64
    );
}
