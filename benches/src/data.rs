//! Word lists and running text, from Debian packages.

use std::fs;

pub const ENGLISH: &str = "/usr/share/dict/american-english";
pub const ENGLISH_HUGE: &str = "/usr/share/dict/american-english-huge";
pub const SPANISH: &str = "/usr/share/dict/spanish";
pub const GERMAN: &str = "/usr/share/dict/ngerman";
pub const FRENCH: &str = "/usr/share/dict/french";
pub const TURKISH: &str = "/usr/share/hunspell/tr_TR.dic";
pub const RUSSIAN: &str = "/usr/share/hunspell/ru_RU.dic";
pub const UKRAINIAN: &str = "/usr/share/hunspell/uk_UA.dic";
pub const THAI: &str = "/usr/share/hunspell/th_TH.dic";
pub const KOREAN: &str = "/usr/share/hunspell/ko.dic";
pub const GREEK: &str = "/usr/share/hunspell/el_GR.dic";
pub const HEBREW: &str = "/usr/share/hunspell/he_IL.dic";
pub const BENGALI: &str = "/usr/share/hunspell/bn_BD.dic";
pub const UKRAINIAN_FORMS: &str = "/usr/share/dict/ukrainian";
pub const TYPOS: &str = "/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt";
pub const SOUNDS: &str = "/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict";
pub const CHINESE: &str = "/usr/lib/python3/dist-packages/jieba/dict.txt";

pub const CHARACTERS: &str = "/usr/share/unicode/UnicodeData.txt";
pub const COLLATION: &str = "/usr/share/unicode/allkeys.txt";

/// These share a folder with the English ones.
const CHINESE_FORTUNES: [&str; 3] = ["chinese", "song100", "tang300"];

const MAX_WORDS: usize = 150_000;

fn missing(path: &str) -> ! {
    eprintln!("cannot read {path}; install the packages that docs/performance.md lists");
    std::process::exit(1)
}

/// One word to a line, in a fixed random order. They lie in memory in that order, as they would
/// in a text, so that the time is the recognizer's and not the cache's.
pub fn shuffle(mut words: Vec<&str>) -> String {
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    words.truncate(MAX_WORDS);
    words.join("\n")
}

/// In ISO 8859-7, the Greek letters have the order that they have in Unicode.
fn from_greek_encoding(bytes: &[u8]) -> String {
    let offset = |byte: u8| if byte.is_ascii() { 0 } else { u32::from('α') - 0xE1 };
    bytes.iter().filter_map(|&byte| char::from_u32(u32::from(byte) + offset(byte))).collect()
}

/// A shuffled word list, without the affix flags of a Hunspell dictionary.
pub fn list(path: &str) -> String {
    let bytes = fs::read(path).unwrap_or_else(|_| missing(path));
    let text = match path {
        GREEK => from_greek_encoding(&bytes),
        _ => String::from_utf8(bytes).expect("the list is in UTF-8"),
    };
    shuffle(
        text.lines()
            .filter_map(|line| line.split('/').next())
            .filter(|word| !word.is_empty())
            .collect(),
    )
}

pub fn file(path: &str) -> String {
    fs::read_to_string(path).unwrap_or_else(|_| missing(path))
}

/// The lines of a file, each cut at its first separator, if it has one.
pub fn rows(path: &str, separator: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let text: &str = file(path).leak();
    let cut = move |line: &'static str| line.split_once(separator).unwrap_or((line, ""));
    text.lines().map(cut).map(|(word, rest)| (word.trim(), rest.trim()))
}

/// There is no word list of dates, so these are made: a third each in ISO order, day first, and
/// without leading zeros.
pub fn dates() -> String {
    let date = |n: usize| {
        let (year, month, day) = (1800 + n / 336, n / 28 % 12 + 1, n % 28 + 1);
        match n % 3 {
            0 => format!("{year}-{month:02}-{day:02}"),
            1 => format!("{day:02}.{month:02}.{year}"),
            _ => format!("{year}-{month}-{day}"),
        }
    };
    shuffle((0..100_000).map(date).collect::<Vec<_>>().iter().map(String::as_str).collect())
}

/// The files of a folder whose names pass a test, joined in the order of those names.
fn files(folder: &str, is_wanted: impl Fn(&str) -> bool) -> String {
    let entries = fs::read_dir(folder).unwrap_or_else(|_| missing(folder));
    let mut files: Vec<_> = entries
        .flatten()
        .filter(|entry| entry.file_name().to_str().is_some_and(&is_wanted))
        .map(|entry| entry.path())
        .collect();
    files.sort();
    let text: String = files.iter().flat_map(fs::read_to_string).collect();
    if text.is_empty() { missing(folder) } else { text }
}

fn fortunes(folder: &str, is_wanted: impl Fn(&str) -> bool) -> String {
    let folder = format!("/usr/share/games/fortunes/{folder}");
    let text =
        files(&folder, |name| !name.ends_with(".dat") && !name.ends_with(".u8") && is_wanted(name));
    if text.len() < 1 << 19 { missing(&folder) } else { text }
}

/// The top level of Python's own library.
pub fn python_code() -> String {
    files("/usr/lib/python3.11", |name| name.ends_with(".py"))
}

/// The top level of the C library's headers.
pub fn c_code() -> String {
    files("/usr/include", |name| name.ends_with(".h"))
}

/// The top level of Perl's own library.
pub fn perl_code() -> String {
    files("/usr/share/perl/5.36", |name| name.ends_with(".pm"))
}

/// Some of this project's.
pub fn rust_code() -> String {
    let folders =
        ["runtime/engine/src/automata", "runtime/src/search", "macros/compiler/language/src/parse"];
    let folders =
        folders.map(|folder| format!("{}/../automata-{folder}", env!("CARGO_MANIFEST_DIR")));
    folders.map(|folder| files(&folder, |name| name.ends_with(".rs"))).concat()
}

/// This project's manual.
pub fn markdown() -> String {
    files(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs"), |name| name.ends_with(".md"))
}

/// Made-up lines in the Common Log Format, with real words for names and paths.
pub fn access_log(count: usize) -> String {
    let (words, rng) = (list(ENGLISH), &mut fastrand::Rng::with_seed(1));
    let words: Vec<_> = words.lines().collect();
    let line = |_| {
        let [user, folder, file] = [(); 3].map(|()| words[rng.usize(..words.len())]);
        let (host, user) =
            (std::net::Ipv4Addr::from(rng.u32(..)), if rng.bool() { user } else { "-" });
        let time = format!(
            "{:02}/Oct/2024:{:02}:{:02}:07 +0000",
            rng.u8(1..32),
            rng.u8(..24),
            rng.u8(..60)
        );
        let (method, status) =
            [("GET", 200), ("GET", 404), ("POST", 201), ("HEAD", 304)][rng.usize(..4)];
        format!(
            "{host} - {user} [{time}] \"{method} /{folder}/{file}.html HTTP/1.1\" {status} {}\n",
            rng.u32(..20_000)
        )
    };
    (0..count).map(line).collect()
}

/// Made-up lines of a service, with lines of English for messages, as in
/// `2024-10-03 12:00:07.123 WARN [apple-3] (pear 4f2a) A message. <src/plum.rs:12>`.
pub fn service_log(count: usize) -> String {
    let (words, text, rng) = (list(ENGLISH), english_text(), &mut fastrand::Rng::with_seed(1));
    let words: Vec<_> = words.lines().collect();
    let line = |message: &str| {
        let [thread, task, file] = [(); 3].map(|()| words[rng.usize(..words.len())]);
        let (day, hour, minute, fraction) =
            (rng.u8(1..32), rng.u8(..24), rng.u8(..60), rng.u16(..1000));
        let level = ["DEBUG", "INFO", "INFO", "WARN", "ERROR"][rng.usize(..5)];
        let scopes =
            [format!("[{thread}-{}] ", rng.u8(..16)), format!("({task} {:08x}) ", rng.u32(..))];
        let (scopes, place) = (scopes[..rng.usize(..3)].concat(), rng.u16(1..2000));
        format!(
            "2024-10-{day:02} {hour:02}:{minute:02}:07.{fraction:03} {level} {scopes}{message} <src/{file}.rs:{place}>\n"
        )
    };
    text.lines().filter(|it| it.len() > 30).take(count).map(line).collect()
}

/// What dpkg and apt have logged on this system, and a server's log.
pub fn logs() -> String {
    files("/var/log", |name| name == "dpkg.log")
        + &files("/var/log/apt", |name| name == "term.log")
        + &access_log(3000)
}

pub fn json() -> String {
    files("/usr/share/iso-codes/json", |name| name.ends_with(".json"))
}

/// What Cargo says of the benchmark's dependencies: one line, with no spaces between its tokens.
pub fn compact_json() -> String {
    let mut cargo = std::process::Command::new(env!("CARGO"));
    let output = cargo
        .args(["metadata", "--format-version", "1"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output();
    String::from_utf8(output.expect("Cargo starts").stdout).expect("it writes UTF-8")
}

pub fn english_text() -> String {
    fortunes("", |name| !CHINESE_FORTUNES.contains(&name))
}

pub fn german_text() -> String {
    fortunes("de", |_| true)
}

pub fn spanish_text() -> String {
    fortunes("es", |_| true)
}

pub fn russian_text() -> String {
    fortunes("ru", |_| true)
}

pub fn chinese_text() -> String {
    fortunes("", |name| CHINESE_FORTUNES.contains(&name))
}

/// The first runs of letters and digits in a text, in order and one to a line.
pub fn tokens(text: &str) -> String {
    let tokens = text.split(|c: char| !c.is_alphanumeric()).filter(|token| !token.is_empty());
    tokens.take(MAX_WORDS).collect::<Vec<_>>().join("\n")
}
