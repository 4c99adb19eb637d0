//! What a Hunspell `.aff` says about the `.dic` beside it.
//!
//! Under `FLAG long`, the entry `tea/AaBb` has the flags `Aa` and `Bb`. After the lines `AF 1` and
//! `AF AaBb`, the entry is written `tea/1`.

use super::code_page::CodePage;
use crate::encoding::decode;
use automata_engine::formats::text::unix_text;
use std::borrow::Cow;

/// The directives whose flag marks an entry that is no word by itself, and what such an entry is.
const NON_WORDS: [(&str, &str); 4] = [
    ("FORBIDDENWORD", "is forbidden"),
    ("NEEDAFFIX", "needs an affix"),
    ("PSEUDOROOT", "needs an affix"),
    ("ONLYINCOMPOUND", "stands only in compounds"),
];

/// The value of `FLAG`.
#[derive(Clone, Copy, Default)]
enum Spelling {
    #[default]
    Character,
    Pair,
    Number,
}

#[derive(Default)]
pub(super) struct AffixFile {
    /// The value of `SET`.
    pub encoding: Option<String>,
    spelling: Spelling,
    /// The values of `AF`. The first is their count, so that an alias is an index.
    aliases: Vec<String>,
    /// Each flag of [`NON_WORDS`], with its meaning.
    pub non_words: Vec<(String, &'static str)>,
}

impl AffixFile {
    /// Never fails, since what matters here is nearly always ASCII, whatever the rest is.
    pub fn new(bytes: &[u8]) -> Self {
        let unicode = std::str::from_utf8(bytes).map(Cow::Borrowed);
        if let Ok(text) = unicode.or_else(|_| decode(bytes).map(Cow::Owned)) {
            return Self::parse(&text);
        }
        let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
        let latin1 = Self::parse(&bytes.iter().copied().map(char::from).collect::<String>());
        let text =
            latin1.encoding.as_ref().and_then(|it| CodePage::named(it).ok()?.decode(bytes).ok());
        text.map_or(latin1, |text| Self::parse(&text))
    }

    fn parse(text: &str) -> Self {
        let mut file = Self::default();
        for line in unix_text(text).lines() {
            // These are nearly all of a file that can have megabytes.
            if let [b'S' | b'P', b'F', b'X', ..] = line.as_bytes() {
                continue;
            }
            let mut words = line.split_ascii_whitespace();
            match (words.next().unwrap_or_default(), words.next().unwrap_or_default()) {
                ("AF", flags) => file.aliases.push(flags.into()),
                (_, "") => {}
                ("SET", name) => file.encoding = Some(name.into()),
                ("FLAG", "long") => file.spelling = Spelling::Pair,
                ("FLAG", "num") => file.spelling = Spelling::Number,
                (directive, flag) => {
                    let known = NON_WORDS.iter().find(|known| known.0 == directive);
                    file.non_words.extend(known.map(|known| (flag.into(), known.1)));
                }
            }
        }
        file
    }

    /// The flags of an entry, given what follows its slash. `None` if that is no known alias.
    pub fn flags<'a>(&'a self, written: &'a str) -> Option<Vec<&'a str>> {
        let written = written.split_ascii_whitespace().next().unwrap_or_default();
        if self.aliases.is_empty() || written.is_empty() {
            return Some(self.split(written));
        }
        let alias = written.parse::<usize>().ok().filter(|&alias| alias > 0)?;
        Some(self.split(self.aliases.get(alias)?))
    }

    /// The flag that `text` spells, if it spells just one.
    pub fn flag<'a>(&self, text: &'a str) -> Option<&'a str> {
        let is_one = match self.spelling {
            Spelling::Character => text.chars().count() == 1,
            Spelling::Pair => text.chars().count() == 2,
            Spelling::Number => text.parse::<u16>().is_ok(),
        };
        is_one.then(|| self.split(text)[0])
    }

    /// What a flag is, for a message.
    pub fn spelling(&self) -> &'static str {
        match self.spelling {
            Spelling::Character => "one character",
            Spelling::Pair => "two characters",
            Spelling::Number => "a number",
        }
    }

    fn split<'a>(&self, mut flags: &'a str) -> Vec<&'a str> {
        let width = match self.spelling {
            Spelling::Character => 1,
            Spelling::Pair => 2,
            // `07` is `7`.
            Spelling::Number => return flags.split_terminator(',').map(without_zeros).collect(),
        };
        let mut split = Vec::new();
        while !flags.is_empty() {
            let end = flags.char_indices().nth(width).map_or(flags.len(), |(end, _)| end);
            split.push(&flags[..end]);
            flags = &flags[end..];
        }
        split
    }
}

fn without_zeros(number: &str) -> &str {
    match number.as_bytes() {
        [b'0', _, ..] => &number[number.find(|c| c != '0').unwrap_or(number.len() - 1)..],
        _ => number,
    }
}
