//! Two halves, with a case of each kind in both. Only the first may guide tuning.

use crate::Case;
use crate::Work::{Fields, Grep, Groups, Matches};
use automata_benches::data;
use automata_runtime::regex;
use automata_runtime::regex::Regex;

include!(concat!(env!("OUT_DIR"), "/word_lists.rs"));

pub struct Texts {
    english: String,
    russian: String,
    chinese: String,
    python: String,
    rust: String,
    characters: String,
    collation: String,
    service: String,
    access: String,
    logs: String,
    /// Lines that nearly match a pattern with nested repeats.
    near_misses: String,
    settings: String,
}

impl Texts {
    pub fn new() -> Self {
        let near_miss = |line: usize| format!("{}!\n", &"some words and more"[..10 + line % 9]);
        let setting = |line: usize| format!("name{line}={}\n", "v".repeat(100 + line % 200));
        Self {
            english: data::english_text(),
            russian: data::russian_text(),
            chinese: data::chinese_text(),
            python: data::python_code(),
            rust: data::rust_code(),
            characters: data::file(data::CHARACTERS),
            collation: data::file(data::COLLATION),
            service: data::service_log(10_000),
            access: data::access_log(10_000),
            logs: data::logs(),
            near_misses: (0..200).map(near_miss).collect(),
            settings: (0..200).map(setting).collect(),
        }
    }
}

macro_rules! cases {
    ($($name:literal: $work:ident in $text:expr, $regex:expr;)*) => {
        vec![$(Case { name: $name, work: $work, text: &$text, regex: $regex }),*]
    };
}

static PYTHON_TOKENS: &Regex = regex!(concat!(
    r#"(\n)|([ \t]+)|(#[^\n]*)|("(?:[^"\\\n]|\\.)*")|('(?:[^'\\\n]|\\.)*')"#,
    r"|(0[xX][0-9a-fA-F_]+)|([0-9]+\.[0-9]+)|([0-9][0-9_]*)",
    r"|(\*\*=)|(//=)|(>>=)|(<<=)|(\.\.\.)|(->)|(:=)|(==)|(!=)|(<=)|(>=)|(\+=)|(-=)|(\*=)",
    r"|(/=)|(%=)|(&=)|(\|=)|(\*\*)|(//)|(<<)|(>>)|(\+)|(-)|(\*)|(/)|(%)|(@)|(&)|(\|)|(\^)",
    r"|(~)|(<)|(>)|(=)|(\()|(\))|(\[)|(\])|(\{)|(\})|(,)|(:)|(\.)|(;)|\b(False)\b",
    r"|\b(None)\b|\b(True)\b|\b(and)\b|\b(assert)\b|\b(async)\b|\b(await)\b|\b(as)\b",
    r"|\b(break)\b|\b(class)\b|\b(continue)\b|\b(def)\b|\b(del)\b|\b(elif)\b|\b(else)\b",
    r"|\b(except)\b|\b(finally)\b|\b(for)\b|\b(from)\b|\b(global)\b|\b(if)\b|\b(import)\b",
    r"|\b(in)\b|\b(is)\b|\b(lambda)\b|\b(nonlocal)\b|\b(not)\b|\b(or)\b|\b(pass)\b",
    r"|\b(raise)\b|\b(return)\b|\b(try)\b|\b(while)\b|\b(with)\b|\b(yield)\b",
    r"|([a-zA-Z_][a-zA-Z0-9_]*)|(.)",
));

static RUST_TOKENS: &Regex = regex!(concat!(
    r#"(\s+)|(//[^\n]*)|(/\*(?s:.*?)\*/)|("(?:[^"\\]|\\.)*")|('(?:[^'\\]|\\.)')|('[a-z_]+)"#,
    r"|(0x[0-9a-fA-F_]+)|([0-9][0-9_]*(?:\.[0-9]+)?)",
    r"|(\.\.=)|(<<=)|(>>=)|(::)|(->)|(=>)|(==)|(!=)|(<=)|(>=)|(&&)|(\|\|)|(\+=)|(-=)|(\*=)",
    r"|(\|=)|(\.\.)|(<<)|(>>)|(\+)|(-)|(\*)|(/)|(%)|(\^)|(!)|(&)|(\|)|(=)|(<)|(>)|(@)|(\.)",
    r"|(,)|(;)|(:)|(#)|(\$)|(\?)|(\()|(\))|(\[)|(\])|(\{)|(\})|(as\b)|(break\b)|(const\b)",
    r"|(continue\b)|(crate\b)|(dyn\b)|(else\b)|(enum\b)|(false\b)|(fn\b)|(for\b)|(if\b)",
    r"|(impl\b)|(in\b)|(let\b)|(loop\b)|(match\b)|(mod\b)|(move\b)|(mut\b)|(pub\b)|(ref\b)",
    r"|(return\b)|(self\b)|(Self\b)|(static\b)|(struct\b)|(super\b)|(trait\b)|(true\b)",
    r"|(type\b)|(unsafe\b)|(use\b)|(where\b)|(while\b)",
    r"|([a-zA-Z_]\w*)|(.)",
));

pub fn tuned(texts: &Texts) -> Vec<Case<'_>> {
    cases! {
        "a literal, English": Matches in texts.english, regex!("Mark Twain");
        "a literal, Russian": Matches in texts.russian, regex!("Станислав Ежи");
        "a literal, Chinese": Matches in texts.chinese, regex!("操作系统");
        "a literal in any case, English": Matches in texts.english, regex!("(?i)Mark Twain");
        "a literal in any case, Russian": Matches in texts.russian, regex!("(?i)Станислав Ежи");
        "five literals, English": Matches in texts.english, regex!("Mark Twain|Oscar Wilde|Woody Allen|Ambrose Bierce|Larry Wall");
        "five literals, Russian": Matches in texts.russian, regex!("Лев Толстой|Оскар Уайльд|Марк Твен|Бернард Шоу|Козьма Прутков");
        "five literals, Chinese": Matches in texts.chinese, regex!("软件包|命令行|文件系统|李商隐|白居易");
        "five in any case, English": Matches in texts.english, regex!("(?i)Mark Twain|Oscar Wilde|Woody Allen|Ambrose Bierce|Larry Wall");
        "five in any case, Russian": Matches in texts.russian, regex!("(?i)Лев Толстой|Оскар Уайльд|Марк Твен|Бернард Шоу|Козьма Прутков");
        "a lexer of Python": Groups in texts.python[..texts.python.floor_char_boundary(300_000)], PYTHON_TOKENS;
        "dates in prose": Matches in texts.english, regex!(r"(?i)\b(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d{1,2}(?:st|nd|rd|th)?(?:, \d{4})?|\d{1,2}/\d{1,2}/\d{2,4}|(?:19|20)\d\d|today|tomorrow|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b");
        "directives in comments": Fields in texts.python, regex!(r"(\s*)(#\s*(?i:noqa|pragma|type))(?::\s?((?:[a-zA-Z0-9]+[,\s]*)+))?");
        "comments after code": Fields in texts.python, regex!(r"^([^#]*[^#\s])(\s*)#\s*(.*)$");
        "fifteen fields between semicolons": Fields in texts.characters, regex!(r"^([0-9A-F]{4,6});([^;]*);([A-Z][a-z]);([0-9]+);([A-Z]+);([^;]*);([0-9]?);([0-9]?);([^;]*);([NY]);([^;]*);([^;]*);([0-9A-F]*);([0-9A-F]*);([0-9A-F]*)$");
        "five fields of a log line, some lazy": Fields in texts.service, regex!(r"^(\S+ \S+) ([A-Z]+) ((?:\[[^\]]*?\] |\([^)]*?\) )*)(.*?) <([^>]*)>$");
        "all words, English": Matches in texts.english, regex!(r"\b[0-9A-Za-z_]+\b");
        "long words, Russian": Matches in texts.russian, regex!(r"\b\w{12,}\b");
        "8 to 13 letters, English": Matches in texts.english, regex!("[A-Za-z]{8,13}");
        "a word amid bounded text": Matches in texts.python, regex!(r"[A-Za-z]{8}\s+[\s\S]{0,80}Warning[\s\S]{0,80}\s+[A-Za-z]{8}");
        "2,500 long words, English": Matches in texts.english, long_english_words!();
        "keys of a cloud service": Grep in texts.python, regex!(r"\b(?:AKIA|ASIA|AGPA|AIDA)[A-Z2-7]{16}\b");
        "secrets of six kinds": Matches in texts.python, regex!(r#"\bgh[pousr]_[A-Za-z0-9]{36}\b|\bxox[abp]-[0-9A-Za-z-]{10,48}|\bsk_live_[0-9a-z]{24}|-----BEGIN [A-Z ]{0,20}PRIVATE KEY|\bAIza[\w-]{35}|(?i:password)\s*=\s*['"][^'"]{4,40}['"]"#);
        "nested repeats that fail": Grep in texts.near_misses, regex!(r"^(\w+\s?)+$");
        "three wildcards in a row": Matches in texts.settings, regex!(r".*.*=.*");
    }
}

pub fn held_out(texts: &Texts) -> Vec<Case<'_>> {
    cases! {
        "a literal, English": Matches in texts.english, regex!("United States");
        "a literal, Russian": Matches in texts.russian, regex!("Евгений Кащеев");
        "a literal, Chinese": Matches in texts.chinese, regex!("环境变量");
        "a literal in any case, English": Matches in texts.english, regex!("(?i)Albert Einstein");
        "a literal in any case, Russian": Matches in texts.russian, regex!("(?i)здравый смысл");
        "five literals, English": Matches in texts.english, regex!("New York|California|Washington|England|Los Angeles");
        "five literals, Russian": Matches in texts.russian, regex!("Аристотель|Цицерон|Сенека|Вольтер|Конфуций");
        "five literals, Chinese": Matches in texts.chinese, regex!("服务器|配置文件|用户名|王昌龄|苏轼");
        "five in any case, English": Matches in texts.english, regex!("(?i)New York|California|Washington|England|Los Angeles");
        "five in any case, Russian": Matches in texts.russian, regex!("(?i)Аристотель|Цицерон|Сенека|Вольтер|Конфуций");
        "a lexer of Rust": Groups in texts.rust, RUST_TOKENS;
        "dates in logs": Groups in texts.logs, regex!(r"(\d{4})-(\d\d)-(\d\d)|(\d\d)/([A-Z][a-z]{2})/(\d{4})");
        "notes in comments": Fields in texts.python, regex!(r"#\s*(TODO|FIXME|XXX|NOTE)(?:\((\w+)\))?:?\s*(.*)");
        "comments of Rust": Matches in texts.rust, regex!(r"//[^\n]*|/\*(?s:.*?)\*/");
        "fields of a collation table": Fields in texts.collation, regex!(r"^([0-9A-F ]+?) *; \[([.*])(\w{4})\.(\w{4})\.(\w{4})\](\S*) # (.*)$");
        "fields of an access log": Fields in texts.access, regex!(r#"^(\S+) \S+ (\S+) \[(.*?)\] "(\w+) (.*?) HTTP/([\d.]+)" (\d+) (\d+)$"#);
        "all words, Russian": Matches in texts.russian, regex!(r"\b\w+\b");
        "long words, English": Matches in texts.english, regex!(r"\b[0-9A-Za-z_]{12,}\b");
        "8 to 13 letters, Russian": Matches in texts.russian, regex!(r"\p{L}{8,13}");
        "five to fifty words in capitals": Matches in texts.english, regex!(r"(?:[A-Z][a-z]+\s+){5,50}");
        "1,500 words, Russian": Matches in texts.russian, russian_words!();
        "web tokens": Grep in texts.python, regex!(r"\beyJ[\w-]{10,}\.[\w-]{10,}\.[\w-]{10,}");
        "secrets by their names": Matches in texts.python, regex!(r#"(?i)\b(?:api|access|secret|auth)[_-]?(?:key|token)\b.{0,10}['"][0-9a-z/+]{16,64}['"]|\b[0-9a-f]{40}\b"#);
        "an address that fails": Grep in texts.near_misses, regex!(r"^([a-z]+ ?)*(@[a-z]+)?$");
        "a fallback for each letter": Matches in texts.settings, regex!(r"\w*[A-Z]|v");
    }
}
