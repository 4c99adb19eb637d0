//! Word lists as people keep them.

use automata_compiler::word_list::{Format, Lookalike, decode, read, read_plain, suspect};
use std::num::NonZeroUsize;

fn format(column: usize, separator: &str, skip: usize, comment: &str) -> Format {
    let given = |text: &str| (!text.is_empty()).then(|| text.into());
    let column = NonZeroUsize::new(column);
    Format { column, separator: given(separator), skip, comment: given(comment) }
}

#[track_caller]
fn assert_reads(text: &str, format: &Format, words: &[&str]) {
    assert_eq!(read(text, format).unwrap(), words, "{text:?} with {format}");
    if *format == Format::default() {
        assert_eq!(read_plain(text).collect::<Vec<_>>(), words, "{text:?}");
    }
}

#[test]
fn every_line_break_ends_a_word() {
    for end in ["\n", "\r\n", "\r", "\u{B}", "\u{C}", "\u{85}", "\u{2028}", "\u{2029}"] {
        let text = ["çay", "", "ice cream", "«a…»"].join(end);
        assert_reads(&text, &Format::default(), &["çay", "ice cream", "«a…»"]);
    }
}

#[test]
fn what_is_unseen_around_a_word_is_dropped() {
    let marks = " \t\u{A0}\u{61C}\u{200B}\u{200E}\u{200F}\u{202A}\u{202B}\u{202C}\u{202D}\u{202E}\
        \u{2060}\u{2066}\u{2067}\u{2068}\u{2069}\u{3000}\u{FEFF}";
    for mark in marks.chars() {
        let text = format!("{mark}שלום{mark}\n{mark}\na{mark}b\n");
        assert_reads(&text, &Format::default(), &["שלום", &format!("a{mark}b")]);
        assert_reads(&format!("1,{mark}שלום{mark},2"), &format(2, ",", 0, ""), &["שלום"]);
    }
}

#[test]
fn joiners_are_spelling() {
    let words = ["അവന്\u{200D}", "বাহ্\u{200C}", "می\u{200C}روم"];
    assert_reads(&words.join("\n"), &Format::default(), &words);
}

#[test]
fn without_options_a_line_is_taken_whole() {
    let lines = ["# a", "b\tc", "\"d\",e", "f/G"];
    assert_reads(&lines.join("\n"), &Format::default(), &lines);
}

#[test]
fn a_column_is_taken_from_a_table() {
    let words = ["tea", "ice cream"];
    assert_reads("tea\t9\nice cream\t2\n", &format(1, "", 0, ""), &words);
    assert_reads("\ttea\t9\n1\t\t3\n\t\t\n2\tice cream", &format(2, "", 0, ""), &words);
    assert_reads("tea :: 9\nice cream :: 2\n", &format(0, "::", 0, ""), &words);
    assert_reads("\"tea\t9\n", &format(1, "", 0, ""), &["\"tea"]);
    assert_reads("    120 the\n      7  of\n", &format(2, " ", 0, ""), &["the", "of"]);
}

#[test]
fn csv_fields_may_be_quoted() {
    let text = "id,\"the\nword\",note\n,,\n1,tea,\"hot,\n# or\n\ncold\"\n2, \"salt, coarse\" ,\n\
        3,\"a \"\"b\"\" # c\"\n4,5\" disk\n5,\"\"\n";
    let words = ["tea", "salt, coarse", "a \"b\" # c", "5\" disk"];
    assert_reads(text, &format(2, ",", 1, "#"), &words);
    assert_reads("\"Tea\" list\n\"a;b\";1,5\nc,d;2\n", &format(0, ";", 1, ""), &["a;b", "c,d"]);
}

#[test]
fn a_spreadsheet_quotes_between_tabs_too() {
    let words = ["tea", "5\" disk", "milk"];
    let sheet = "\"the\nword\"\tnote\n\"tea\"\t\"hot\nor cold\"\n\"5\"\" disk\"\t\nmilk\t\"\"\n";
    assert_reads(sheet, &format(1, "", 1, ""), &words);
    assert_reads(&sheet.replace('\t', "|"), &format(1, "|", 1, ""), &words);
    assert_reads("\t\"tea\"\t\t1\n\"a\tb\"\tmilk\t\t2\n", &format(2, "", 0, ""), &["tea", "milk"]);
}

#[test]
fn quotes_in_a_corpus_are_text() {
    let conll = "1\t\"\t\"\tPUNCT\n2\tTea\ttea\tNOUN\n3\t\"\t\"\tPUNCT\n";
    assert_reads(conll, &format(3, "", 0, ""), &["\"", "tea", "\""]);
    let counts = "\"Hot\t9\nmilk\t7\ntea\"\t2\n";
    assert_reads(counts, &format(1, "", 0, ""), &["\"Hot", "milk", "tea\""]);
}

#[test]
fn the_line_that_names_a_separator_is_no_entry() {
    for (heading, skip) in [("", 0), ("", 1), ("word;count\n", 2)] {
        let (text, format) = (format!("sep=;\n{heading}tea;9\nmilk;7\n"), format(1, ";", skip, ""));
        assert_reads(&text, &format, &["tea", "milk"]);
        assert_eq!(suspect(&text, &format), None, "{text:?}");
    }
}

#[test]
fn a_phrase_stays_whole_beside_its_count() {
    let (after, before) = (format(2, " ", 0, ""), format(1, " ", 0, ""));
    assert_reads("      4 \n      3 ice cream\n     12 tea\n", &after, &["ice cream", "tea"]);
    assert_reads("4\n2 tea\n", &after, &["tea"]);
    assert_reads("3 Apollo 11\n2 tea\n", &after, &["Apollo 11", "tea"]);
    assert_reads("ice cream 3\ntea 2\n", &before, &["ice cream", "tea"]);
    // These have columns.
    assert_reads("1 tea N\n2 hot A\n", &after, &["tea", "hot"]);
    assert_reads("tea N 1\nhot A 2\n", &before, &["tea", "hot"]);
    assert_reads("tea 1 5\nhot 2\n", &before, &["tea", "hot"]);
}

#[test]
fn a_slash_may_be_part_of_a_stem() {
    let text = "5\n/ A licence\n/\n/usr/XY\n\"A/S\"\n\"c/o\"/X\n\"so\"/X\n//X\n";
    assert_reads(text, &format(0, "/", 1, ""), &["/usr", "A/S", "c/o", "\"so\"", "/"]);
    assert_reads("/usr/bin\n/etc\n", &format(2, "/", 0, ""), &["usr", "etc"]);
}

#[test]
fn a_hunspell_dictionary_gives_its_stems() {
    let text = "6\n\tA note on the licence\ncat/SM\nkm\\/h/X\nice cream\nwent\tst:go\nmice st:mouse\n\
        drink/S po:verb\n";
    let stems = ["cat", "km/h", "ice cream", "went", "mice", "drink"];
    assert_reads(text, &format(0, "/", 1, ""), &stems);
}

#[test]
fn comments_and_blank_lines_do_not_count_as_skipped() {
    let text = "# drinks\n\nheading\n  # more\ntea # hot\nC#\nissue #1\nmilk\t#\n";
    assert_reads(text, &format(0, "", 1, "#"), &["tea", "C#", "issue #1", "milk"]);
    assert_reads(text, &format(0, "", 99, "#"), &[]);
}

#[test]
fn a_faulty_row_is_an_error_with_its_line() {
    let cases = [
        ("a\t1\n\nb\n", format(2, "", 0, ""), 3, "there is no column 2"),
        ("a,1\n", format(2, "", 0, ""), 1, "write `separator = \",\"`"),
        ("a,\"1\n2\"\u{2028}b\n", format(2, ",", 0, ""), 3, "there is no column 2"),
        ("a,1\n\"b,2\nc,3\n", format(1, ",", 0, ""), 2, "is not closed"),
        ("a,1\nb,\"2\n\"c\",3\n", format(1, ",", 0, ""), 2, "is not closed"),
        ("a;1\n\"b\"c;2\n", format(1, ";", 0, ""), 2, "after its closing quote"),
    ];
    for (text, format, line, cause) in cases {
        let error = read(text, &format).unwrap_err();
        assert!(error.line == line && error.message.contains(cause), "{text:?}: {error}");
    }
}

#[test]
fn the_suggested_options_read_the_clean_list() {
    use Lookalike::{Commented, Hunspell, Quoted, Table};
    let cases = [
        ("tea\t9\nmilk\t7\nçay\t2\n", Table, 1),
        ("rank\tform\n1\ttea\n2\tmilk\n3\tçay\n", Table, 2),
        ("tea\tnoun\nmilk\nçay\tnoun\n", Table, 1),
        ("word,pos\ntea,noun\nmilk,\"noun,verb\"\nçay,noun\n", Table, 2),
        ("Drinks\nname;share\ntea;0,5\nmilk;0,3\nçay;0,2\n", Table, 3),
        ("tea, 9\nmilk, 7\nçay, 2\n", Table, 1),
        ("tea|N\nmilk|N\nçay|N\n", Table, 1),
        ("tea 9\nmilk 70\nçay 2\n", Table, 1),
        ("# by count\n     90 tea\n      7 milk\n      2 çay\n", Table, 2),
        ("      4 \n      3 tea\n      2 milk\n      1 çay\n", Table, 1),
        ("sep=;\nword;count\ntea;9\nmilk;7\nçay;2\n", Table, 3),
        ("sep=:\ntea:N\nmilk:N\nçay:N\n", Table, 2),
        ("Drinks,,\n,,\nid,drink,note\n1,tea,\n2,milk,cold\n3,çay,\n", Table, 4),
        ("Drinks\nBy the cup\n\ndrink,cups\ntea,9\nmilk,7\nçay,2\n", Table, 5),
        ("Drinks, by the cup\ndrink,cups\ntea,9\nmilk,NA\nçay,2\n", Table, 3),
        ("Drinks\t\ndrink\tclass\ntea\tN\nmilk\tN\nçay\tN\n", Table, 2),
        (",drink,cups\n0,tea,9\n1,milk,7\n2,çay,2\n", Table, 2),
        ("tea\t\"hot\nor\nvery\ncold\"\nmilk\tcold\nçay\thot\n", Table, 1),
        ("tea->tee\nmilk->silk, mile,\nçay->çam\n", Table, 1),
        ("tea => tee\nmilk => silk\nçay => çam\n", Table, 1),
        ("\"tea\"\n\"milk\"\n\"çay\"\n", Quoted, 1),
        ("word\n\"tea\"\n\"milk\"\n\"çay\"\n", Quoted, 2),
        ("3\ntea\nmilk/SM\nçay/12,7\n", Hunspell, 3),
        ("3\ntea\nmilk\nçay\n", Hunspell, 1),
        ("tea/S\nmilk/SM\nçay\n", Hunspell, 1),
        ("tea\n\n## Cold ones\nmilk\nçay\n", Commented, 3),
        ("// drinks\ntea\nmilk\nçay\n", Commented, 1),
        (";;; drinks\ntea\nmilk\nçay\n", Commented, 1),
        ("tea\nmilk # cold\nçay\n", Commented, 2),
    ];
    for (text, kind, line) in cases {
        let found = suspect(text, &Format::default()).expect(text);
        assert_eq!((found.kind, found.line), (kind, line), "{text:?}");
        assert_reads(text, &found.format, &["tea", "milk", "çay"]);
        assert_eq!(suspect(text, &found.format), None, "{text:?}");
    }
}

#[test]
fn options_that_misread_a_file_are_corrected() {
    use Lookalike::{Commented, Heading, Numbered, OtherSeparator, Quoted};
    let (first, second) = (format(1, ",", 1, ""), format(2, ",", 1, ""));
    let cases = [
        ("tea;0,5\nmilk;0,25\n", &format(1, ",", 0, ""), OtherSeparator),
        ("id;drink;share\n1;tea;0,5\n2;milk;0,25\n", &second, OtherSeparator),
        ("drink\tnote\ntea\thot, strong\nmilk\tcold\n", &first, OtherSeparator),
        ("sep=;\nword;note\ntea;a,b\nmilk;c,d\n", &first, OtherSeparator),
        ("sep=,\ndrink,cups\ntea,9\nmilk,7\n", &first, Heading),
        ("sep=,\ndrink,class\ntea,N\nmilk,N\n", &first, Heading),
        ("Drinks\nid,drink\n1,tea\n2,milk\n", &second, Heading),
        ("Drinks,\n,\ndrink,class\ntea,N\nmilk,N\n", &first, Heading),
        ("drink,cups\ntea,9\nmilk,7\n", &format(1, ",", 0, ""), Heading),
        ("Source: a café\nLicence: none\ndrink,class\ntea,N\nmilk,N\n", &first, Heading),
        ("drink,class\ntea,N\n# Cold\nmilk,N\n", &first, Commented),
        ("      9 tea\n      7 milk\n", &format(0, " ", 0, ""), Numbered),
        ("2\ntea/S\nmilk\n", &format(0, "/", 0, ""), Heading),
        ("\"drink\"\n\"tea\"\n\"milk\"\n", &format(0, "", 1, ""), Quoted),
    ];
    for (text, given, kind) in cases {
        let found = suspect(text, given).expect(text);
        assert_eq!(found.kind, kind, "{text:?}");
        assert_reads(text, &found.format, &["tea", "milk"]);
        assert_eq!(suspect(text, &found.format), None, "{text:?}");
    }
}

#[test]
fn phrases_are_read_whole_by_the_suggested_options() {
    for text in ["tea\n\"salt, coarse\"\n", "      3 tea\n      2 salt, coarse\n"] {
        let found = suspect(text, &Format::default()).expect(text);
        assert_reads(text, &found.format, &["tea", "salt, coarse"]);
    }
    let found = suspect("      3 ice cream\n      2 hot dog\n", &format(2, " ", 0, "")).unwrap();
    assert_eq!(found.kind, Lookalike::Phrases);
    assert_reads(
        "      3\tice cream\n      2\thot dog\n",
        &found.format,
        &["ice cream", "hot dog"],
    );
}

#[test]
fn options_that_are_right_raise_no_suspicion() {
    let cases = [
        ("tea,a;b\nmilk,c;d\n", format(1, ",", 0, "")),
        ("tea,NA\nmilk,7\nçay,2\n", format(1, ",", 0, "")),
        ("drink,class\ntea,N\nmilk,N\n", format(1, ",", 1, "")),
        ("drink,cups\ntea,about 9\nmilk,7\nçay,2\nale,2\ngin,1\n", format(1, ",", 1, "")),
        ("tea,9\nmilk,few\nçay,2\nale,2\ngin,1\n", format(1, ",", 0, "")),
        ("milk\ntea\tN\nçay\tN\n", format(1, "", 0, "")),
        ("2\ntea\tN\nmilk\tN\n", format(1, "", 1, "")),
        ("2\ntea/1,2\nmilk/3,4\n", format(0, "/", 1, "")),
        ("1 tea N\n2 hot A\n", format(2, " ", 0, "")),
        ("tea\t\u{1B}[1mhot\nmilk\tcold\n", format(1, "", 0, "")),
    ];
    for (text, format) in cases {
        assert_eq!(suspect(text, &format), None, "{text:?}");
    }
}

#[test]
fn colours_in_a_list_are_noticed() {
    let found = suspect("tea\n\u{1B}[31mmilk\u{1B}[m\n", &Format::default()).unwrap();
    assert_eq!((found.kind, found.line), (Lookalike::TerminalOutput, 2));
}

#[test]
fn a_warning_shows_the_line_and_what_to_write() {
    let message = |text, format| suspect(text, &format).unwrap().message("a.csv");
    let table = "a.csv:2: this looks like a table, but the whole line \"tea,9\" is read as a word\n\
        help: to read one column, write `words(\"a.csv\", column = 1, separator = \",\", skip = 1)`";
    assert_eq!(message("word,count\ntea,9\n", Format::default()), table);
    assert_eq!(message("word,count\ntea,9\n", format(1, "", 1, "")), table);
    let pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n";
    assert!(message(pointer, Format::default()).contains("`git lfs pull`"));
}

#[test]
fn plain_lists_raise_no_suspicion() {
    let lists = [
        "",
        "ice cream\nhot dog\nNew York\n",
        "yes, please\nno, thanks\nwell, well\n",
        "tea\nmilk\n1,2-dichloroethane\nsalt,pepper\n",
        "1,000\n2,500\n3,14\n",
        "2\n3\n5\n",
        "2\n1080\nand/or\ncat\ndog\neel\nfox\n",
        "km/h\nm/s\nand/or\n",
        "TCP/IP\nI/O\nAC/DC\n",
        "#rust\n#linguistics\n#\nC#\n#if defined\n",
        "%\n;\n--\n//\n-ing\n;-)\n",
        "Apollo 11\nRoute 66\nWindows 95\n",
        "AA0 B AA1\nK AE1 T\nD AO1 G\n",
        "tea\t\n\tmilk\n",
        "->\n=>\n->*\n<->\n",
        "tea\n\"so\"\n\"\n5\"\n",
    ];
    for text in lists {
        assert_eq!(suspect(text, &Format::default()), None, "{text:?}");
    }
}

#[test]
fn no_jumble_of_marks_makes_a_panic_or_an_empty_word() {
    let pieces: Vec<_> =
        "\n~\n~\t~ ~,~;~|~/~\\~\"~# ~->~sep=~word~é~7~\u{A0}~\u{1B}".split('~').collect();
    let rng = &mut fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let text: String =
            (0..rng.usize(..24)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let separator = ["", "\t", " ", ",", "|", "/", "->"][rng.usize(..7)];
        let given = format(rng.usize(..3), separator, rng.usize(..2), ["", "#"][rng.usize(..2)]);
        for format in suspect(&text, &given).map(|found| found.format).into_iter().chain([given]) {
            assert!(read(&text, &format).iter().flatten().all(|word| !word.is_empty()), "{text:?}");
        }
    }
}

fn texts_in(folder: &str, extension: Option<&str>) -> Vec<(String, String)> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let texts: Vec<_> = paths
        .filter(|path| path.extension().and_then(|found| found.to_str()) == extension)
        .filter_map(|path| {
            Some((path.display().to_string(), decode(&std::fs::read(path).ok()?).ok()?))
        })
        .collect();
    assert!(!texts.is_empty(), "{folder} has no lists");
    texts
}

#[test]
#[ignore = "needs ../shared and /usr/share/dict"]
fn real_lists_raise_no_suspicion() {
    let shared = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/data");
    for (path, text) in [texts_in(shared, Some("txt")), texts_in("/usr/share/dict", None)].concat()
    {
        assert_eq!(suspect(&text, &Format::default()), None, "{path}");
    }
}

#[test]
#[ignore = "needs a dictionary in /usr/share/hunspell"]
fn real_hunspell_dictionaries_are_noticed_and_read() {
    for (path, text) in texts_in("/usr/share/hunspell", Some("dic")) {
        let found = suspect(&text, &Format::default()).expect(&path);
        assert_eq!(found.kind, Lookalike::Hunspell, "{path}");
        assert_eq!(suspect(&text, &found.format), None, "{path}");
        // A line that begins with a tab is a comment.
        let entries = text.lines().skip(1).filter(|line| !line.starts_with('\t'));
        let stems = entries.filter_map(|line| line.split(" po:").next()?.split('/').next());
        let stems = stems.map(|stem| stem.trim().trim_end_matches('\u{200E}'));
        assert!(stems.eq(read(&text, &found.format).unwrap()), "{path}");
    }
}
