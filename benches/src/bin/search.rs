//! Search in running text, with the patterns that the planner is tuned on.

use automata_benches::case;
use automata_benches::search::{Ratios, Texts, run};

include!(concat!(env!("OUT_DIR"), "/word_lists.rs"));

fn cases(Texts { english, german, russian, chinese }: &Texts) -> Vec<Option<Ratios>> {
    vec![
        case!("`\\b\\w+ing\\b`", english, r"\b\w+ing\b"),
        case!("-tion, -ness or -ment, with `\\b`", english, r"\b[a-z]+(?:tion|ness|ment)s?\b"),
        case!("`[a-z]+ly`", english, "[a-z]+ly"),
        case!("`[A-Z][a-z]+`", english, "[A-Z][a-z]+"),
        case!("`[0-9]+`", english, "[0-9]+"),
        case!("`\\d{4}`", english, r"\d{4}"),
        case!("`[aeiou]{3,}`", english, "[aeiou]{3,}"),
        case!("`\\w+`", english, r"\w+"),
        case!("`[a-z]{12,}`", english, "[a-z]{12,}"),
        case!("`[A-Za-z]{8,13}`", english, "[A-Za-z]{8,13}"),
        case!("`(?:[A-Z][a-z]+\\s*){10,100}`", english, r"(?:[A-Z][a-z]+\s*){10,100}"),
        case!("`\\w+@\\w+\\.\\w+`", english, r"\w+@\w+\.\w+"),
        case!("a quotation", english, r#""[^"]{0,80}[?!.]""#),
        case!("a rare literal", english, "Sherlock Holmes"),
        case!("a frequent literal", english, "of the"),
        case!("five names", english, "Einstein|Twain|Shakespeare|Wilde|Lincoln"),
        case!("`(?i)computer`", english, "(?i)computer"),
        english_words!("1,000 words", english),
        english_words!("1,000 words, whole", english, whole),
        case!("`\\b\\w{12,}\\b`", english, r"\b\w{12,}\b"),
        case!("a contraction", english, "[A-Za-z]+'(?:ll|re|ve|s|t|d)"),
        case!("three CV syllables", english, "(?:[b-df-hj-np-tv-z][aeiou]){3,}"),
        case!("a passive", english, r"\b(?:is|are|was|were) [a-z]+ed\b"),
        case!("`[a-q][^u-z]{13}x`", english, "[a-q][^u-z]{13}x"),
        case!("an article and a word", english, r"(?i)\b(?:the|an|a) \w+"),
        case!("a line in capitals", english, "(?m)^[A-Z ]{8,}$"),
        case!("`the`", english, "the"),
        english_names!("300 names", english),
        long_german_words!("German, 2,000 long words", german),
        case!("German -ung, -heit, -keit", german, r"\p{Lu}\p{Ll}+(?:ung|heit|keit)"),
        case!("German, five consonants", german, "[b-df-hj-np-tv-zß]{5,}"),
        case!("Russian -ость, with `\\b`", russian, r"\b\w+ост(?:ью|ь|и)\b"),
        case!("Russian `[а-я]+ться`", russian, "[а-я]+ться"),
        case!("Russian `[А-Я][а-я]+`", russian, "[А-Я][а-я]+"),
        case!("Russian `\\p{Lu}\\p{Ll}+`", russian, r"\p{Lu}\p{Ll}+"),
        case!("Russian `\\p{L}{8,13}`", russian, r"\p{L}{8,13}"),
        case!("Russian, a rare literal", russian, "Достоевский"),
        case!("Russian, four nouns", russian, "любовь|жизнь|время|человек"),
        case!("Russian `\\w+`", russian, r"\w+"),
        case!("Russian, four consonants", russian, "[бвгджзклмнпрстфхцчшщ]{4,}"),
        case!("Russian, не and a word", russian, "не [а-яё]+"),
        case!("Russian `(?i)женщина`", russian, "(?i)женщина"),
        case!("Russian, two names", russian, r"\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+"),
        russian_words!("Russian, 1,500 words", russian),
        case!("Chinese `\\p{Han}+`", chinese, r"\p{Han}+"),
        case!("Chinese, a line of seven", chinese, r"\p{Han}{7}[，。]"),
        case!("Chinese, a frequent literal", chinese, "软件"),
        case!("Chinese, four poets", chinese, "李白|杜甫|白居易|王维"),
        case!("Chinese, a title", chinese, "《[^》]+》"),
        case!("Chinese, numerals", chinese, "[一二三四五六七八九十百千万]{2,}"),
        case!("Chinese, around 的", chinese, r"\p{Han}{2}的\p{Han}{2}"),
    ]
}

fn main() {
    run(cases);
}
