//! Standard input is read as `words(..)` reads a file, as it arrives.

use crate::support::{Folder, finish, quietly};
use std::io::{BufRead, BufReader, Write};

const MATCH: &str = "match rules.dfa is_open";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_to_save_a_list_gives_the_same_words() {
    let folder = Folder::new("encodings");
    // U+0A0D and U+0D0A hold the bytes of line ends in UTF-16. The list spans many reads.
    let list = |end: &str| ["ç𐐷", "", "\u{A0D}\u{D0A}ta", " \u{200F}ba\t", "x"].join(end);
    let long = |end: &str| format!("\u{FEFF}{}", vec![list(end); 9000].join(end));
    let inputs = [
        long("\n").into_bytes().split_off(3),
        long("\r\n").into(),
        (long("\r") + "\r\u{1A}").into(),
        long("\u{2028}").into(),
        utf16(&long("\r\n"), u16::to_le_bytes),
        utf16(&long("\n"), u16::to_be_bytes),
    ];
    for (index, input) in inputs.iter().enumerate() {
        let outcome = finish(folder.command(MATCH), input);
        assert!(outcome == quietly(0, &"ç𐐷\nba\n".repeat(9000)), "{index}: {}", outcome.err);
    }
}

#[test]
fn a_wrong_encoding_names_its_line_after_the_words_before_it() {
    let folder = Folder::new("latin1");
    let cut = utf16("\u{FEFF}ba\r\n\r\nta", u16::to_le_bytes);
    for (input, cause) in [
        (&b"ba\r\n\r\n\xE7a\r\nta\r\n"[..], "line 3: the byte 0xE7 is not UTF-8"),
        (b"ba\n\0\n", "line 2: this line holds the control character U+0000"),
        (&cut[..cut.len() - 1], "line 3: the UTF-16 ends inside a character"),
    ] {
        let outcome = finish(folder.command(MATCH), input);
        assert_eq!((outcome.code, outcome.out.as_str()), (2, "ba\n"));
        assert!(outcome.err.contains(&format!("standard input, {cause}")), "{}", outcome.err);
    }
}

#[test]
fn each_word_is_answered_before_the_next_is_sent() {
    let folder = Folder::new("stream");
    let mut child = folder.command(MATCH).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for word in ["a", "banana"] {
        writeln!(input, "{word}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), word);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::new("pipe");
    for arguments in [MATCH, "sample rules.dfa is_open -n 1000000000"] {
        let mut child = folder.command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        let mut input = child.stdin.take().unwrap();
        while input.write_all(b"banana\n").is_ok() {}
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{arguments}");
    }
}
