//! A second set of patterns, which checks that the planner holds beyond those that it is tuned on.

use crate::{Texts, peers::Ratios};

pub fn cases(Texts { english, german, russian, chinese }: &Texts) -> Vec<Option<Ratios>> {
    vec![
        case!("`\\b\\w{12,}\\b`", english, r"\b\w{12,}\b"),
        case!("a contraction", english, "[A-Za-z]+'(?:ll|re|ve|s|t|d)"),
        case!("three CV syllables", english, "(?:[b-df-hj-np-tv-z][aeiou]){3,}"),
        case!("a passive", english, r"\b(?:is|are|was|were) [a-z]+ed\b"),
        case!("`[a-q][^u-z]{13}x`", english, "[a-q][^u-z]{13}x"),
        case!("an article and a word", english, r"(?i)\b(?:the|an|a) \w+"),
        case!("a line in capitals", english, "(?m)^[A-Z ]{8,}$"),
        case!("`the`", english, "the"),
        english_names!("300 names", english),
        case!("German -ung, -heit, -keit", german, r"\p{Lu}\p{Ll}+(?:ung|heit|keit)"),
        case!("German, five consonants", german, "[b-df-hj-np-tv-zß]{5,}"),
        case!("Russian `\\w+`", russian, r"\w+"),
        case!("Russian, four consonants", russian, "[бвгджзклмнпрстфхцчшщ]{4,}"),
        case!("Russian, не and a word", russian, "не [а-яё]+"),
        case!("Russian `(?i)женщина`", russian, "(?i)женщина"),
        case!("Russian, two names", russian, r"\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+"),
        russian_words!("Russian, 1,500 words", russian),
        case!("Chinese, a title", chinese, "《[^》]+》"),
        case!("Chinese, numerals", chinese, "[一二三四五六七八九十百千万]{2,}"),
        case!("Chinese, around 的", chinese, r"\p{Han}{2}的\p{Han}{2}"),
    ]
}
