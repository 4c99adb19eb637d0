//! A static library with neither `std` nor an allocator. It fails to link if anything allocates.
#![no_std]

use automata_runtime::{Recognizer, Status, regex};

automata_macros::dfa! {
    struct Gerund = regex(r"\b\w+ing\b");
    struct Name = "Ada" | "Grace";
    #[dfa(leftmost_first)]
    struct Word<'t> = not_after("-") (syllable @ (one_of("ptk") "a"))+;
    enum Piece { Word = regex(r"\w+"), Space = " "+ }
    static KANA: Map<&str> = ignore_case({ "n" => "ん", "na" => "な" });
    #[dfa(all)]
    struct Kana<'t> = (kana: KANA)+;
    rewrite Doubling { "n" -> "nn" if _ "a"; }
    #[dfa(forms)]
    struct Doubled<'t> = Doubling(kana: KANA "a");
}

#[unsafe(no_mangle)]
pub fn count(text: &str) -> usize {
    assert!(Doubled::parse(text).is_none_or(|it| it.kana.len() == 3));
    let mut stream = Gerund.stream();
    stream.push(text);
    usize::from(stream.status() == Status::Match)
        + usize::from(automata_macros::regex_dfa!("a+")(text))
        + Gerund.find_iter(text).chain(Name.find(text)).count()
        + Name.split(text).count()
        + Word::find(text).map_or(0, |(_, word)| word.syllable.count())
        + Kana::parse(text).map_or(0, |word| word.kana.count())
        + regex!(r"\b(\w+)s$").captures(text).map_or(0, |groups| groups[1].len())
        + regex::bytes::regex!("[ab]*a[ab]{30}").find_iter(text.as_bytes()).count()
        + Piece::scan(text).count()
        + KANA.get_all(text).chain(KANA.get(text)).count()
        + KANA.prefixes(text).chain(KANA.longest_prefix(text)).count()
        + KANA.cursor().step('n').and_then(|cursor| cursor.value()).map_or(0, str::len)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
