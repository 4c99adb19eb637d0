//! Exports and imports against the real tools: foma, HFST, OpenFst, lttoolbox and Graphviz.

mod support;

use automata_runtime::{AttDialect, Dfa, Nfa};
use fastrand::Rng;
use std::{collections::BTreeSet, fs, path::PathBuf, process::Command};
use support::{awkward_languages, random_dfa, regex};

/// A folder for one test's files.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output =
            Command::new(program).args(arguments).current_dir(&self.0).output().expect(program);
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    /// The automaton that foma writes after some commands.
    fn foma(&self, commands: &[&str]) -> Dfa {
        let _ = fs::remove_file(self.0.join("out.att"));
        let commands =
            commands.iter().chain(&["write att out.att"]).flat_map(|&command| ["-e", command]);
        self.run("foma", &commands.chain(["-s"]).collect::<Vec<_>>());
        Dfa::from_att(&fs::read_to_string(self.0.join("out.att")).unwrap()).unwrap()
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_reads_and_writes_our_text_negation_included() {
    let (folder, rng) = (Folder::new("foma-round-trip"), &mut Rng::with_seed(7));
    let random: Vec<_> =
        (0..30).map(|_| random_dfa(rng)).flat_map(|dfa| [dfa.complement().unwrap(), dfa]).collect();
    for dfa in random.into_iter().chain(awkward_languages()).filter(|dfa| !dfa.is_empty()) {
        folder.write("in.att", &dfa.to_att().unwrap());
        assert_eq!(folder.foma(&["read att in.att"]), dfa, "{}", dfa.to_dot());
        // foma 0.10 crashes on negating an automaton that has no symbol.
        if dfa.is_subset(&regex("[abж]*")) && dfa != regex("") {
            assert_eq!(folder.foma(&["read att in.att", "negate net"]), dfa.complement().unwrap());
        }
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_runs_a_negated_class_as_we_do() {
    let folder = Folder::new("foma-negation");
    folder.write("in.att", &regex("[^ab]b?").to_att().unwrap());
    for (word, is_accepted) in
        [("x", true), ("жb", true), ("a", false), ("b", false), ("xa", false)]
    {
        let apply = format!("apply down {word}");
        let output = folder
            .run("foma", &["-e", "read att in.att", "-e", "minimize net", "-e", &apply, "-s"]);
        assert_eq!(output.lines().last(), Some(if is_accepted { word } else { "???" }));
    }
}

#[test]
#[ignore = "needs foma"]
fn foma_agrees_on_the_operators() {
    use automata_runtime::Recognizer;
    automata_macros::dfa! {
        struct Restricted = "a" => "b" _ "c", # _;
        struct Overlapping = "aa" => _ "a"? "b";
        struct Ignoring = ignore("ab"+, "cc");
        struct Shuffled = shuffle("ab"*, "cж");
        struct Lacking = !contains("ab" | "  ");
    }
    let folder = Folder::new("foma-operators");
    for (theirs, ours) in [
        ("a => b _ c, .#. _", Restricted.to_dfa()),
        ("a a => _ (a) b", Overlapping.to_dfa()),
        ("[a b]+ / [c c]", Ignoring.to_dfa()),
        ("[a b]* <> [c ж]", Shuffled.to_dfa()),
        ("~$[a b | \" \" \" \"]", Lacking.to_dfa()),
    ] {
        assert_eq!(folder.foma(&[&format!("regex {theirs};")]), ours, "{theirs}");
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_reads_and_writes_our_text() {
    let (folder, rng) = (Folder::new("openfst"), &mut Rng::with_seed(8));
    folder.write("symbols", "<eps> 0\na 1\nb 2\nж 3\n");
    let symbols = ["--isymbols=symbols", "--osymbols=symbols"];
    for dfa in (0..25).map(|_| random_dfa(rng)).chain([regex("a|b*")]) {
        folder.write("in.att", &dfa.to_att().unwrap());
        folder.run("fstcompile", &[symbols[0], symbols[1], "in.att", "in.fst"]);
        // Closure adds ε-arcs and a start state that is not 0.
        folder.run("fstclosure", &["in.fst", "star.fst"]);
        for (file, expected) in [("in.fst", dfa.clone()), ("star.fst", dfa.star().unwrap())] {
            for form in ["--acceptor=true", "--acceptor=false"] {
                assert_eq!(
                    Dfa::from_att(&folder.run("fstprint", &[symbols[0], symbols[1], form, file]))
                        .unwrap(),
                    expected
                );
            }
        }
    }
}

/// Languages that tell the dialects apart, each with words on either side of it.
fn spaced_languages() -> Vec<(Dfa, Vec<&'static str>)> {
    let words =
        ["ice cream", "ice", "a\u{A0}b", "a\u{1}b", "ε", ":", "0", "@", "\\", "ж", "x y", "xy"];
    let patterns = ["ice cream", r"a[\xA0\x01]b|[ε:0@\\]", "[^ ж]+", ".+ .+"];
    patterns.map(|pattern| (regex(pattern), words.into())).into()
}

#[test]
#[ignore = "needs foma"]
fn foma_runs_its_dialect_as_we_do() {
    let folder = Folder::new("foma-dialect");
    for (dfa, words) in spaced_languages() {
        folder.write("in.att", &dfa.to_att_for(AttDialect::Foma).unwrap());
        assert_eq!(
            folder.foma(&["read att in.att", "save stack in.bin", "load stack in.bin"]),
            dfa
        );
        folder.write("words", &(words.join("\n") + "\n"));
        let output = folder.run("sh", &["-c", "flookup -x in.bin <words"]);
        let found = output.lines().filter(|line| !["", "+?"].contains(line));
        let accepted = words.into_iter().filter(|word| dfa.matches(word));
        assert_eq!(Vec::from_iter(found), Vec::from_iter(accepted));
    }
}

#[test]
#[ignore = "needs HFST"]
fn hfst_runs_its_dialect_as_we_do() {
    let folder = Folder::new("hfst");
    let compile = |dfa: &Dfa| {
        folder.write("in.att", &dfa.to_att_for(AttDialect::Hfst).unwrap());
        folder.run("hfst-txt2fst", &["in.att", "-o", "in.hfst"]);
        assert_eq!(Dfa::from_att(&folder.run("hfst-fst2txt", &["in.hfst"])).as_ref(), Ok(dfa));
    };
    awkward_languages().iter().for_each(compile);
    compile(&regex("a\tb c"));
    assert_eq!(folder.run("hfst-fst2strings", &["in.hfst"]), "a\tb c\n");
    for (dfa, words) in spaced_languages() {
        compile(&dfa);
        for word in words {
            let escaped = word.replace('\\', "\\\\").replace(':', "\\:");
            folder.write("word", &format!("{escaped}\n"));
            folder.run("hfst-strings2fst", &["-i", "word", "-o", "word.hfst"]);
            folder.run("hfst-conjunct", &["in.hfst", "word.hfst", "-o", "both.hfst"]);
            let both = folder.run("hfst-fst2strings", &["both.hfst"]);
            assert_eq!(!both.is_empty(), dfa.matches(word), "{word:?}");
        }
    }
}

#[test]
#[ignore = "needs OpenFst"]
fn openfst_compiles_its_dialect_with_its_own_separators() {
    let folder = Folder::new("openfst-dialect");
    let symbols = ["--isymbols=symbols", "--osymbols=symbols"];
    let is_spelled = |dfa: &Dfa| !dfa.to_att().unwrap().contains("IDENTITY");
    let spaced = spaced_languages().into_iter().map(|(dfa, _)| dfa);
    for dfa in spaced.chain(awkward_languages()).filter(is_spelled).chain([regex("[^a]")]) {
        let text = dfa.to_att_for(AttDialect::OpenFst).unwrap();
        let used: BTreeSet<_> = text.lines().filter_map(|line| line.split('\t').nth(2)).collect();
        let numbered = ["<eps>"].into_iter().chain(used).zip(0..);
        folder.write(
            "symbols",
            &String::from_iter(numbered.map(|(name, n)| format!("{name} {n}\n"))),
        );
        folder.write("in.att", &text);
        folder.run("fstcompile", &[symbols[0], symbols[1], "in.att", "in.fst"]);
        let printed = folder.run("fstprint", &[symbols[0], symbols[1], "in.fst"]);
        assert_eq!(Dfa::from_att(&printed), Ok(dfa));
    }
}

#[test]
#[ignore = "needs lttoolbox"]
fn what_lt_print_writes_is_the_dictionary() {
    let folder = Folder::new("lttoolbox");
    let dictionaries: [&[&[&str]]; 4] = [
        &[&["cat", "cats", "ice cream"]],
        &[&["cat", "cats"], &["dog"]],
        &[&["με", "μεν", "ένα", "εε"]],
        &[&["με", "σε"]],
    ];
    for sections in dictionaries {
        let section = |(id, words): (usize, &&[&str])| {
            let entries =
                words.iter().map(|word| format!("<e><i>{}</i></e>", word.replace(' ', "<b/>")));
            format!(
                r#"<section id="s{id}" type="standard">{}</section>"#,
                String::from_iter(entries)
            )
        };
        let body: String = sections.iter().enumerate().map(section).collect();
        folder.write("in.dix", &format!("<dictionary><alphabet/>{body}</dictionary>"));
        folder.run("lt-comp", &["lr", "in.dix", "in.bin"]);
        for arguments in [&["in.bin"][..], &["--hfst", "in.bin"]] {
            let printed = folder.run("lt-print", arguments);
            assert_eq!(
                Dfa::from_att(&printed),
                Ok(Dfa::from_words(sections.concat())),
                "{printed}"
            );
        }
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_every_label_as_text() {
    let folder = Folder::new("graphviz");
    let draw = |dot: String| {
        folder.write("in.dot", &dot);
        folder.run("dot", &["-Tsvg", "in.dot"])
    };
    for dfa in awkward_languages() {
        assert!(draw(dfa.to_dot()).contains("</svg>"));
    }
    let svg = draw(Nfa::new().start("\\N\"").edge("\\N\"", "&lt;\\n\u{7}", "<b>").to_dot());
    for text in [">\\N&quot;<", ">&amp;lt;\\nU+0007<", ">&lt;b&gt;<"] {
        assert!(svg.contains(text), "{text} is not in {svg}");
    }
}
