//! Text on which every attempt reads to the end and fails. Ten times as much should take ten times
//! as long.

use automata_benches::measure::{header, race};
use automata_benches::options;
use automata_runtime::{Recognizer, regex};

automata_macros::dfa! {
    struct Letter = regex(r"\w+\d|\w");
    struct Numbered = regex(r"\w+\d");
    struct Word = regex(r"\b\w[\w ]*\d\b|\b\w+\b");
    struct Bracketed = regex(r"[a-z]*\([^)]*\)");
    struct Phases = regex("(aa)+b|(aaa)+c|(a{5})+d|a");
    enum Code { Comment = "/*" (.* - contains("*/")) "*/", Operator = "/" | "*", Space = " "+ }
    enum Group { Single = Tag::Open, Closed = Tag::Open+ Tag::Close }
}

/// A lexer that takes a whole element as one token, which ends at the closing tag of the same name.
macro_rules! markup {
    ($($name:literal)*) => {
        automata_macros::dfa! {
            let element(name) = "<" name ">" (.* - contains("</" name ">")) "</" name ">";
            enum Markup {
                Element = $(element($name))|*,
                Word = words("/usr/share/dict/american-english"),
                Bracket = "<" | ">",
            }
        }
        const UNCLOSED: &str = concat!($("<", $name, ">"),*);
    };
}

markup! {
    "a" "abbr" "address" "area" "article" "aside" "audio" "b" "base" "bdi" "bdo" "blockquote" "body"
    "br" "button" "canvas" "caption" "cite" "code" "col" "colgroup" "data" "datalist" "dd" "del"
    "details" "dfn" "dialog" "div" "dl" "dt" "em" "embed" "fieldset" "figcaption" "figure" "footer"
    "form" "h1" "h2" "h3" "h4" "h5" "h6" "head" "header" "hgroup" "hr" "html" "i" "iframe" "img"
    "input" "ins" "kbd" "label" "legend" "li" "link" "main" "map" "mark" "menu" "meta" "meter" "nav"
    "noscript" "object" "ol" "optgroup" "option" "output" "p" "picture" "pre" "progress" "q" "rp"
    "rt" "ruby" "s" "samp" "script" "search" "section" "select" "slot" "small" "source" "span"
    "strong" "style" "sub" "summary" "sup" "table" "tbody" "td" "template" "textarea" "tfoot" "th"
    "thead" "time" "title" "tr" "track" "u" "ul" "var" "video" "wbr"
}

enum Tag {
    Open,
    Close,
}

fn case(name: &str, unit: &str, count: impl Fn(&str) -> usize) {
    if options::is_chosen(name) {
        let [short, long] = [100_000, 1_000_000].map(|size| unit.repeat(size / unit.len()));
        let [short, long] = race([&|| count(&short), &|| count(&long)]).map(|time| time / 1e6);
        let unit = if unit.len() > 20 { format!("{unit:.18}..") } else { unit.into() };
        println!("| {name} | `{unit}` | {short:.2} | {long:.2} | {:.1} |", long / short);
    }
}

fn main() {
    let dfa = Letter.to_dfa();
    let tag = |&byte: &u8| if byte == b'(' { Tag::Open } else { Tag::Close };
    header(&["search", "text repeats", "100 KB, ms", "1 MB, ms", "times as long"]);
    case(r"`\w+\d\|\w`", "a", |text| Letter.find_iter(text).count());
    case("the same at run time", "a", |text| dfa.find_iter(text).count());
    case(r"`\w+\d`", "жx", |text| Numbered.find_iter(text).count());
    case(r"with `\b`", "two words ", |text| Word.find_iter(text).count());
    case("a reverse search from a bracket", "call(", |text| Bracketed.find_iter(text).count());
    case("30 failed attempts alive at once", "a", |text| Phases.find_iter(text).count());
    case("`regex!` on its program", "ab ", |text| {
        regex!(r"a.{0,200}b.{0,100}c|b$").find_iter(text).count()
    });
    case("the same, where a loosened match is long", "ab c", |text| {
        regex!(r"a.{300,400}b.{0,100}cd|[^c]$").find_iter(&(text.to_owned() + "d")).count()
    });
    case("`scan`, with a comment token", "/* ", |text| Code::scan(text).count());
    case("`scan`, with words and 112 elements of HTML", UNCLOSED, |text| {
        Markup::scan(text).count()
    });
    case("`scan_by`, over symbols", "(", |text| Group::scan_by(text.as_bytes(), tag).count());
}
