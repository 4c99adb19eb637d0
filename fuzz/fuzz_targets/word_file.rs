//! A word file is refused, or its automaton has exactly its words, in UTF-16 as well. No format
//! makes the reader panic, and the words survive a trip through CSV.
#![no_main]

use automata_compiler::word_list::{Format, decode, read, read_plain, suspect};
use automata_runtime::Dfa;
use std::num::NonZeroUsize;

fn format(column: usize, separator: &str) -> Format {
    let (separator, comment) = (Some(separator.into()), Some("#".into()));
    Format { column: NonZeroUsize::new(column), separator, skip: 1, comment }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let mut list: Vec<_> = read_plain(&text).collect();
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let windows: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&decode(&windows).unwrap(), &Format::default()).unwrap(), list);

    let suggested = suspect(&text, &Format::default()).map(|suspicion| suspicion.format);
    let formats = ["\t", ",", " ", "/", "é"].map(|separator| format(bytes.len() % 3, separator));
    for format in formats.into_iter().chain(suggested) {
        suspect(&text, &format);
        assert!(read(&text, &format).iter().flatten().all(|word| !word.is_empty()));
    }
    let rows = list.iter().map(|word| format!("1,\"{}\"\n", word.replace('"', "\"\"")));
    let csv = format!("count,word\n{}", rows.collect::<String>());
    assert_eq!(read(&csv, &format(2, ",")).unwrap(), list);
    let tsv = csv.replace("\n1,", "\n1\t");
    if !text.contains('\t') {
        assert_eq!(read(&tsv, &format(2, "\t")).unwrap(), list);
    }

    let dfa = Dfa::from_words(&list);
    list.sort_by_key(|word| (word.chars().count(), *word));
    list.dedup();
    assert!(dfa.words().eq(list));
});
