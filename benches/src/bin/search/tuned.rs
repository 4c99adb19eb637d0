//! The patterns that the planner is tuned on.

use crate::{Texts, peers::Ratios};

pub fn cases(Texts { english, german, russian, chinese }: &Texts) -> Vec<Option<Ratios>> {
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
        long_german_words!("German, 2,000 long words", german),
        case!("Russian -ость, with `\\b`", russian, r"\b\w+ост(?:ью|ь|и)\b"),
        case!("Russian `[а-я]+ться`", russian, "[а-я]+ться"),
        case!("Russian `[А-Я][а-я]+`", russian, "[А-Я][а-я]+"),
        case!("Russian `\\p{Lu}\\p{Ll}+`", russian, r"\p{Lu}\p{Ll}+"),
        case!("Russian `\\p{L}{8,13}`", russian, r"\p{L}{8,13}"),
        case!("Russian, a rare literal", russian, "Достоевский"),
        case!("Russian, four nouns", russian, "любовь|жизнь|время|человек"),
        case!("Chinese `\\p{Han}+`", chinese, r"\p{Han}+"),
        case!("Chinese, a line of seven", chinese, r"\p{Han}{7}[，。]"),
        case!("Chinese, a frequent literal", chinese, "软件"),
        case!("Chinese, four poets", chinese, "李白|杜甫|白居易|王维"),
    ]
}
