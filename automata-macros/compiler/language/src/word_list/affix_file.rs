//! What a Hunspell `.aff` says about the `.dic` beside it.
//!
//! Under `FLAG long`, the entry `tea/AaBb` has the flags `Aa` and `Bb`. After the lines `AF 1` and
//! `AF AaBb`, the entry is written `tea/1`.

use super::code_page::CodePage;
use super::conversions::{Conversion, Conversions, sort_by_precedence};
use crate::encoding::{from_latin1, from_unicode};
use automata_engine::formats::text::unix_text;

const FORBIDDEN: &str = "is forbidden";

/// The directives whose flag marks an entry that is no word by itself, and what such an entry is.
const NON_WORDS: [(&str, &str); 4] = [
    ("FORBIDDENWORD", FORBIDDEN),
    ("NEEDAFFIX", "needs an affix"),
    ("PSEUDOROOT", "needs an affix"),
    ("ONLYINCOMPOUND", "stands only in compounds"),
];

/// The value of `FLAG`.
#[derive(Clone, Copy, Default)]
enum Spelling {
    /// To Hunspell, each byte.
    #[default]
    Character,
    Unicode,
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
    pub conversions: Conversions,
    /// All of it, with each line ended by `\n`.
    pub text: String,
    /// The first line with an affix whose letters should be UTF-8, and are not.
    #[cfg_attr(not(feature = "hunspell"), allow(dead_code))]
    pub garbled_affix: Option<usize>,
}

impl AffixFile {
    /// Never fails, since what matters here is nearly always ASCII, whatever the rest is.
    pub fn new(bytes: &[u8]) -> Self {
        if let Ok(text) = from_unicode(bytes) {
            return Self::parse(&text);
        }
        let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
        let latin1 = Self::parse(&from_latin1(bytes));
        let text = match latin1.code_page() {
            Some(name) => CodePage::named(name).ok().and_then(|it| it.decode(bytes).ok()),
            None => (!latin1.is_latin1()).then(|| from_mixed(bytes)),
        };
        let is_garbled = |line: &[u8]| {
            let mut fields = line.split(|it| b" \t/".contains(it)).filter(|it| !it.is_empty());
            matches!(fields.next(), Some(b"PFX" | b"SFX"))
                && fields.skip(1).take(2).any(|it| std::str::from_utf8(it).is_err())
        };
        let lines = (1..).zip(bytes.split(|&byte| byte == b'\n'));
        let garbled_affix =
            lines.filter(|_| latin1.is_utf8()).find(|it| is_garbled(it.1)).map(|it| it.0);
        text.map_or(latin1, |text| Self { garbled_affix, ..Self::parse(&text) })
    }

    /// Whether `SET` says ISO 8859-1, which is also what Hunspell assumes without it.
    pub fn is_latin1(&self) -> bool {
        self.encoding.as_ref().is_none_or(|name| name.eq_ignore_ascii_case("ISO8859-1"))
    }

    pub fn is_utf8(&self) -> bool {
        !self.is_latin1() && self.code_page().is_none()
    }

    /// The value of `SET`, unless that is ISO 8859-1 or UTF-8.
    pub fn code_page(&self) -> Option<&str> {
        self.encoding.as_deref().filter(|it| !self.is_latin1() && !it.eq_ignore_ascii_case("UTF-8"))
    }

    fn parse(text: &str) -> Self {
        let (mut file, text) = (Self::default(), unix_text(text));
        for (at, line) in (1..).zip(text.lines()) {
            // These are nearly all of a file that can have megabytes.
            if let [b'S' | b'P', b'F', b'X', ..] = line.as_bytes() {
                continue;
            }
            let mut words = line.split([' ', '\t']).filter(|word| !word.is_empty());
            match (words.next().unwrap_or_default(), words.next().unwrap_or_default()) {
                ("AF", flags) => file.aliases.push(flags.into()),
                (_, "") => {}
                ("SET", name) => file.encoding = Some(name.into()),
                ("FLAG", "long") => file.spelling = Spelling::Pair,
                ("FLAG", "UTF-8") => file.spelling = Spelling::Unicode,
                ("FLAG", "num") => file.spelling = Spelling::Number,
                ("IGNORE", letters) => {
                    file.conversions.ignored = letters.into();
                    file.conversions.lines[1] = Some(at);
                }
                // The first line has only their count.
                ("ICONV", pattern) => {
                    let output = words.next().filter(|_| file.conversions.lines[0].is_some());
                    file.conversions
                        .rules
                        .extend(output.and_then(|it| Conversion::parse(pattern, it)));
                    file.conversions.lines[0].get_or_insert(at);
                }
                (directive, flag) => {
                    let known = NON_WORDS.iter().find(|known| known.0 == directive);
                    file.non_words.extend(known.map(|known| (flag.into(), known.1)));
                }
            }
        }
        sort_by_precedence(&mut file.conversions.rules);
        file.text = text.to_string();
        file
    }

    /// The flag of `FORBIDDENWORD`.
    pub fn forbidden(&self) -> Option<&str> {
        self.flag(&self.non_words.iter().find(|named| named.1 == FORBIDDEN)?.0)
    }

    /// The flags of an entry, given what follows its slash. `None` if that is no known alias.
    pub fn flags<'a>(&'a self, written: &'a str) -> Option<Vec<&'a str>> {
        self.unaliased(written).map(|flags| self.split(flags))
    }

    /// The same, as one text.
    pub fn unaliased<'a>(&'a self, written: &'a str) -> Option<&'a str> {
        if self.aliases.is_empty() || written.trim_ascii().is_empty() {
            return Some(written);
        }
        let alias = number(written).parse::<usize>().ok().filter(|&alias| alias > 0)?;
        self.aliases.get(alias).map(String::as_str)
    }

    /// The numbers that Hunspell has for some flags that are written out.
    #[cfg(feature = "hunspell")]
    pub fn numbers(&self, flags: &str) -> Vec<u32> {
        let units = || match self.spelling {
            Spelling::Character | Spelling::Pair if self.is_utf8() => {
                Vec::from_iter(flags.bytes().map(u32::from))
            }
            _ => flags.chars().map(u32::from).collect(),
        };
        match self.spelling {
            Spelling::Number => {
                flags.split(',').filter_map(|flag| number(flag).parse().ok()).collect()
            }
            Spelling::Pair => units().chunks_exact(2).map(|pair| pair[0] << 16 | pair[1]).collect(),
            _ => units(),
        }
    }

    pub fn has_flag(&self, written: &str, flag: &str) -> bool {
        // Most entries are spared the splitting.
        (!self.aliases.is_empty() || written.contains(flag))
            && self.flags(written).is_some_and(|flags| flags.contains(&flag))
    }

    /// The flag that `text` spells, if it spells just one.
    pub fn flag<'a>(&self, text: &'a str) -> Option<&'a str> {
        let is_one = match self.spelling {
            Spelling::Character | Spelling::Unicode => text.chars().count() == 1,
            Spelling::Pair => text.chars().count() == 2,
            Spelling::Number => text.parse::<u16>().is_ok(),
        };
        is_one.then(|| self.split(text)[0])
    }

    /// What a flag is, for a message.
    pub fn spelling(&self) -> &'static str {
        match self.spelling {
            Spelling::Character | Spelling::Unicode => "one character",
            Spelling::Pair => "two characters",
            Spelling::Number => "a number",
        }
    }

    fn split<'a>(&self, mut flags: &'a str) -> Vec<&'a str> {
        let width = match self.spelling {
            Spelling::Character | Spelling::Unicode => 1,
            Spelling::Pair => 2,
            Spelling::Number => return flags.split_terminator(',').map(number).collect(),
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

/// UTF-8 but for some lines, as in the Hungarian file. Its aliases are bytes, even if they pass.
fn from_mixed(bytes: &[u8]) -> String {
    let decode = |line: &[u8]| match std::str::from_utf8(line) {
        Ok(text) if !text.starts_with("AF") => text.into(),
        _ => from_latin1(line),
    };
    bytes.split_inclusive(|&byte| byte == b'\n').map(decode).collect()
}

/// The number that a text begins with: `7` for ` 07 x`.
fn number(text: &str) -> &str {
    let (text, mut end) = (text.trim_ascii_start(), 0);
    while end < text.len() && text.as_bytes()[end].is_ascii_digit() {
        end += 1;
    }
    let number = text.split_at(end).0;
    match number.as_bytes() {
        [b'0', _, ..] => &number[number.find(|c| c != '0').unwrap_or(number.len() - 1)..],
        _ => number,
    }
}
