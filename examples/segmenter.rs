//! Cuts Chinese text into words: of all ways through the dictionary, it takes the most probable.
//!
//! ```text
//! cargo run --example segmenter
//! cargo run --release --example segmenter --features installed-lists -- book.txt
//! ```
//!
//! The feature takes the dictionary of Debian's `python3-jieba`. The words are then those of
//! `jieba.cut(text, HMM=False)`.

mod support;

use std::io::Write;

#[cfg(not(feature = "installed-lists"))]
automata_macros::dfa! {
    static COUNTS: Map<u32> =
        words("examples/rules/chinese.txt", separator = " ", comment = "#", value = 2);
}

#[cfg(feature = "installed-lists")]
automata_macros::dfa! {
    static COUNTS: Map<u32> =
        words("/usr/lib/python3/dist-packages/jieba/dict.txt", separator = " ", value = 2);
}

automata_macros::dfa! {
    enum Piece { Run = ('一'..='\u{9FD5}' | regex("[a-zA-Z0-9+#&._%-]"))+, Other = "\r\n" | . }
}

const SAMPLE: &str = "他是北京大学的研究生，在研究生命的起源。\n";

/// For each place in a run, where the first word of the best way from there ends. A letter that
/// begins no word is a word that was seen once.
fn best_ends(run: &str, log_total: f64) -> Vec<usize> {
    let (mut scores, mut ends) = (vec![0.0; run.len() + 1], vec![0; run.len()]);
    for (start, letter) in run.char_indices().rev() {
        let way = |length: usize, count: u32| {
            (f64::from(count).ln() - log_total + scores[start + length], start + length)
        };
        let ways = COUNTS.prefixes(&run[start..]).map(|it| way(it.word().len(), it.value()));
        let best = ways.max_by(|a, b| a.0.total_cmp(&b.0));
        (scores[start], ends[start]) = best.unwrap_or_else(|| way(letter.len_utf8(), 1));
    }
    ends
}

fn words(text: &str) -> Vec<&str> {
    let total: f64 = COUNTS.iter().flat_map(|entry| entry.values()).map(f64::from).sum();
    let mut words = Vec::new();
    for piece in Piece::scan(text) {
        let run = piece.as_str();
        if piece.kind() != Some(Piece::Run) {
            words.push(run);
            continue;
        }
        let (ends, mut start) = (best_ends(run, total.ln()), 0);
        // Latin letters and digits that are left over stay together.
        let is_loose =
            |&at: &usize| ends[at] == at + 1 && run.as_bytes()[at].is_ascii_alphanumeric();
        while start < run.len() {
            let end = ends[start].max(start + (start..run.len()).take_while(is_loose).count());
            words.push(&run[start..end]);
            start = end;
        }
    }
    words
}

fn main() {
    let text =
        std::env::args_os().nth(1).map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    // A closed pipe is no fault.
    let _ = std::io::stdout().write_all(words(&text).join(" ").replace("\n ", "\n").as_bytes());
}

#[test]
fn the_best_way_need_not_start_with_the_longest_word() {
    assert_eq!(words("研究生命的起源，v2"), ["研究", "生命", "的", "起源", "，", "v2"]);
}

#[test]
#[cfg(feature = "installed-lists")]
fn it_equals_jieba_on_the_fortune_files() {
    let script = "import jieba, sys; text = open(sys.argv[1], encoding='utf-8', newline='').read(); \
        sys.stdout.buffer.write('\\0'.join(jieba.cut(text, HMM=False)).encode())";
    for name in ["chinese", "song100", "tang300"] {
        let path = format!("/usr/share/games/fortunes/{name}");
        let jieba =
            std::process::Command::new("/usr/bin/python3").args(["-c", script, &path]).output();
        let expected = String::from_utf8(jieba.unwrap().stdout).unwrap();
        let text = std::fs::read_to_string(&path).unwrap();
        assert!(words(&text).into_iter().eq(expected.split('\0')), "{name}");
    }
}
