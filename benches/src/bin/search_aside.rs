//! Search with a second set of patterns. It shows how the planner does on what it was not tuned on,
//! so tune on the first.

use automata_benches::case;
use automata_benches::search::{Ratios, Texts, run};

fn cases(Texts { english, german, russian, chinese }: &Texts) -> Vec<Option<Ratios>> {
    vec![
        case!("a time of day", english, "[0-9]{1,2}:[0-9]{2}"),
        case!("a price", english, r"\$[0-9][0-9,]*(?:\.[0-9]{2})?"),
        case!("an address on the web", english, r"(?:https?|ftp)://[^ \n]+"),
        case!("an acronym", english, r"\b[A-Z]{2,5}\b"),
        case!("un- with -able", english, r"\bun[a-z]+able\b"),
        case!("a hyphenated word", english, "[a-z]+-[a-z]+"),
        case!("an attribution", english, "-- [A-Z][a-z]+ [A-Z][a-z]+"),
        case!("a weekday", english, "(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day"),
        case!("`(?i)\\b(?:love|hate)\\b`", english, r"(?i)\b(?:love|hate)\b"),
        case!("parentheses", english, r"\([^()\n]*\)"),
        case!("two spaces or more", english, " {2,}"),
        case!("`universe`", english, "universe"),
        case!("a question word", english, r"\bWh(?:at|ere|en|y|o)\b"),
        case!("German, a participle", german, r"\bge[a-zäöü]+t\b"),
        case!("German, an umlaut", german, "[äöüÄÖÜ]"),
        case!("German, an article and a noun", german, r"\b(?:der|die|das) \p{Lu}\p{Ll}+"),
        case!("German, `schaft`", german, "schaft"),
        case!("Russian, a comma and a conjunction", russian, ", (?:что|но|если|когда) "),
        case!("Russian, initials", russian, r"[А-Я]\. ?[А-Я]\."),
        case!("Russian, an adverb", russian, r"\bпо-\w+"),
        case!("Russian, a participle", russian, "[а-я]+[уюая]щ(?:ий|ая|ее|ие)"),
        case!("Chinese, Latin words", chinese, "[A-Za-z]{3,}"),
        case!("Chinese, a negation", chinese, r"[不没无]\p{Han}"),
        case!("Chinese, a quotation", chinese, "“[^”]{1,20}”"),
    ]
}

fn main() {
    run(cases);
}
