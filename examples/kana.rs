//! Writes romaji as hiragana, always by the longest spelling that fits.
//!
//! ```text
//! cargo run --example kana -- konnichiha gakkou
//! cargo run --example kana -- words.txt
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa! {
    static KANA: Map<&str> = ignore_case({
        "a" => "あ", "i" => "い", "u" => "う", "e" => "え", "o" => "お",
        "ka" => "か", "ki" => "き", "ku" => "く", "ke" => "け", "ko" => "こ",
        "ga" => "が", "gi" => "ぎ", "gu" => "ぐ", "ge" => "げ", "go" => "ご",
        "sa" => "さ", "shi" | "si" => "し", "su" => "す", "se" => "せ", "so" => "そ",
        "za" => "ざ", "ji" | "zi" => "じ", "zu" => "ず", "ze" => "ぜ", "zo" => "ぞ",
        "ta" => "た", "chi" | "ti" => "ち", "tsu" | "tu" => "つ", "te" => "て", "to" => "と",
        "da" => "だ", "di" => "ぢ", "du" => "づ", "de" => "で", "do" => "ど",
        "na" => "な", "ni" => "に", "nu" => "ぬ", "ne" => "ね", "no" => "の",
        "ha" => "は", "hi" => "ひ", "fu" | "hu" => "ふ", "he" => "へ", "ho" => "ほ",
        "ba" => "ば", "bi" => "び", "bu" => "ぶ", "be" => "べ", "bo" => "ぼ",
        "pa" => "ぱ", "pi" => "ぴ", "pu" => "ぷ", "pe" => "ぺ", "po" => "ぽ",
        "ma" => "ま", "mi" => "み", "mu" => "む", "me" => "め", "mo" => "も",
        "ra" => "ら", "ri" => "り", "ru" => "る", "re" => "れ", "ro" => "ろ",
        "ya" => "や", "yu" => "ゆ", "yo" => "よ", "wa" => "わ", "wo" => "を", "n" "'"? => "ん",
        "kya" => "きゃ", "kyu" => "きゅ", "kyo" => "きょ", "gya" => "ぎゃ", "gyu" => "ぎゅ", "gyo" => "ぎょ",
        "sha" => "しゃ", "shu" => "しゅ", "sho" => "しょ", "ja" => "じゃ", "ju" => "じゅ", "jo" => "じょ",
        "cha" => "ちゃ", "chu" => "ちゅ", "cho" => "ちょ", "nya" => "にゃ", "nyu" => "にゅ", "nyo" => "にょ",
        "hya" => "ひゃ", "hyu" => "ひゅ", "hyo" => "ひょ", "bya" => "びゃ", "byu" => "びゅ", "byo" => "びょ",
        "pya" => "ぴゃ", "pyu" => "ぴゅ", "pyo" => "ぴょ", "mya" => "みゃ", "myu" => "みゅ", "myo" => "みょ",
        "rya" => "りゃ", "ryu" => "りゅ", "ryo" => "りょ",
    });
    // The first letter of a long consonant is written with a small tsu.
    fn starts_long = ignore_case("kk" | "gg" | "ss" | "zz" | "tt" | "tch" | "dd" | "pp" | "bb") .*;
}

fn kana(mut romaji: &str) -> String {
    let mut written = String::new();
    while let Some(first) = romaji.chars().next() {
        let letter = &romaji[..first.len_utf8()];
        let (read, kana) = match KANA.longest_prefix(romaji) {
            Some(entry) => (entry.word(), entry.value()),
            None => (letter, if starts_long(romaji) { "っ" } else { letter }),
        };
        written += kana;
        romaji = &romaji[read.len()..];
    }
    written
}

fn main() {
    let words = arguments::words(&["konnichiha", "Toukyou", "gakkou", "matcha", "kin'en", "kinen"]);
    arguments::print_each(&words, |word| format!("{word:<16} {}", kana(word)));
}

#[test]
fn the_longest_spelling_wins() {
    let romaji = "konnichiha Toukyou gakkou matcha kin'en kinen sushi, x";
    assert_eq!(kana(romaji), "こんにちは とうきょう がっこう まっちゃ きんえん きねん すし, x");
}
