//! `hunspell(..)` on running text beside `spellbook` and Hunspell's library, and what it adds to a build.

use automata_benches::measure::{count, header, race, summary};
use automata_benches::project::{Cost, Project, baseline, program};
use automata_benches::{data, options};
use std::ffi::{CString, c_char, c_int, c_void};
use std::time::Instant;

automata_macros::dfa! {
    fn english = hunspell("/usr/share/hunspell/en_US.dic");
    fn spanish = hunspell("/usr/share/hunspell/es_ES.dic");
    fn german = hunspell("/usr/share/hunspell/de_DE.dic");
    fn russian = hunspell("/usr/share/hunspell/ru_RU.dic");
}

#[link(name = "hunspell-1.7")]
unsafe extern "C" {
    fn Hunspell_create(aff: *const c_char, dic: *const c_char) -> *mut c_void;
    fn Hunspell_spell(handle: *mut c_void, word: *const c_char) -> c_int;
}

fn path(name: &str, extension: &str) -> String {
    format!("/usr/share/hunspell/{name}.{extension}")
}

/// With the milliseconds that it took.
fn timed<T>(make: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (make(), start.elapsed().as_secs_f64() * 1000.0)
}

/// Gives how many times as fast we are as the faster peer.
fn check(name: &str, text: String, is_word: impl Fn(&str) -> bool) -> Option<f64> {
    options::is_chosen(name).then_some(())?;
    let tokens = data::tokens(&text);
    let words = Vec::from_iter(tokens.lines().filter(|it| !it.chars().all(char::is_numeric)));
    let strings = Vec::from_iter(words.iter().map(|&word| CString::new(word).unwrap()));
    let [aff, dic] = ["aff", "dic"].map(|it| path(name, it));
    let (book, book_start) =
        timed(|| spellbook::Dictionary::new(&data::file(&aff), &data::file(&dic)).unwrap());
    let [aff, dic] = [aff, dic].map(|it| CString::new(it).unwrap());
    // SAFETY: each string ends in a zero, and the handle is never freed.
    let (handle, library_start) = timed(|| unsafe { Hunspell_create(aff.as_ptr(), dic.as_ptr()) });
    let spell = |word: &CString| unsafe { Hunspell_spell(handle, word.as_ptr()) != 0 };
    for (word, string) in words.iter().zip(&strings) {
        assert_eq!(is_word(word), spell(string), "{name}: {word}");
    }
    let times =
        race([&|| count(&words, &is_word), &|| count(&words, |word| book.check(word)), &|| {
            strings.iter().filter(|it| spell(it)).count()
        }]);
    let [ours, book, library] = times.map(|time| time / words.len() as f64);
    let ratio = book.min(library) / ours;
    println!(
        "| {name} | {ours:.0} | {book:.0} | {library:.0} | {ratio:.1}x | {book_start:.0}, {library_start:.0} |"
    );
    Some(ratio)
}

fn builds() {
    let project = Project::with_hunspell();
    let (Cost(idle, _), bare) =
        (project.rebuild(&baseline(), "dev"), project.footprint(&baseline()));
    header(&["dictionary", "added to a debug build, s", "MB of memory", "kB added", "relocations"]);
    for name in ["en_US", "es_ES", "de_DE", "ru_RU", "fr", "tr_TR"] {
        let item =
            format!("automata_macros::dfa! {{ fn is_word = hunspell({:?}); }}", path(name, "dic"));
        let source = item + &program(&["is_word".into()]);
        let (Cost(seconds, memory), own) =
            (project.rebuild(&source, "dev"), project.footprint(&source));
        let (size, relocations) =
            ((own.bytes - bare.bytes) / 1000, own.relocations - bare.relocations);
        println!("| {name} | {:.1} | {memory:.0} | {size} | {relocations} |", seconds - idle);
    }
}

fn main() {
    header(&[
        "dictionary",
        "ours, ns a word",
        "`spellbook`",
        "libhunspell",
        "against the faster",
        "their start-up, ms",
    ]);
    let ratios = [
        check("en_US", data::english_text(), english),
        check("es_ES", data::spanish_text(), spanish),
        check("de_DE", data::german_text(), german),
        check("ru_RU", data::russian_text(), russian),
    ];
    summary("Running text", &Vec::from_iter(ratios.into_iter().flatten()));
    if options::is_chosen("builds") {
        println!();
        builds();
    }
}
