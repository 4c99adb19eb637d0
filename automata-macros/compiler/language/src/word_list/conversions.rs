//! What Hunspell does to a word before it looks it up: `ICONV`, and then `IGNORE`.
//!
//! Under `ICONV ij ĳ` and `IGNORE -`, "t-ijd" is looked up as "tĳd".

/// One line `ICONV`.
#[derive(Clone)]
pub(super) struct Conversion {
    pub input: String,
    pub output: String,
    pub is_at_start: bool,
    pub is_at_end: bool,
}

impl Conversion {
    /// A `_` at an end of the pattern is that edge of the word. Any other is a space.
    pub fn parse(pattern: &str, output: &str) -> Option<Self> {
        let after_start = pattern.strip_prefix('_');
        let before_end = after_start.unwrap_or(pattern).strip_suffix('_');
        let input = before_end.or(after_start).unwrap_or(pattern).replace('_', " ");
        let (is_at_start, is_at_end) = (after_start.is_some(), before_end.is_some());
        (!input.is_empty() && !output.is_empty()).then(|| Self {
            input,
            output: output.replace('_', " "),
            is_at_start,
            is_at_end,
        })
    }

    /// What becomes of a letter that no line converts.
    pub fn unchanged(letter: char) -> Self {
        Self { input: letter.into(), output: letter.into(), is_at_start: false, is_at_end: false }
    }
}

/// Orders conversions so that of two that apply at one place, the later wins. That is the longer,
/// or else the one that is tied to an edge, or else the one that was written last.
pub(super) fn sort_by_precedence(rules: &mut [Conversion]) {
    rules.sort_by(|a, b| {
        (&a.input, a.is_at_end, a.is_at_start).cmp(&(&b.input, b.is_at_end, b.is_at_start))
    });
}

#[derive(Default)]
pub struct Conversions {
    /// By precedence.
    pub(super) rules: Vec<Conversion>,
    /// The letters of `IGNORE`.
    pub ignored: String,
    /// The lines of the `.aff` at which `ICONV` and `IGNORE` first stand.
    pub lines: [Option<usize>; 2],
}

impl Conversions {
    pub fn is_empty(&self) -> bool {
        self.rules.is_empty() && self.ignored.is_empty()
    }

    pub fn has_ignored(&self, word: &str) -> bool {
        !self.ignored.is_empty() && word.chars().any(|letter| self.ignored.contains(letter))
    }

    pub fn without_ignored(&self, word: &str) -> String {
        word.chars().filter(|&letter| !self.ignored.contains(letter)).collect()
    }

    /// The word after `ICONV`, which reads from the left and converts nothing twice.
    pub fn converted(&self, word: &str) -> String {
        let (mut converted, mut rest) = (String::new(), word);
        while let Some(letter) = rest.chars().next() {
            let first = &rest[..letter.len_utf8()];
            let rules = &self.rules[self.rules.partition_point(|rule| *rule.input < *first)..];
            let applies = |rule: &&Conversion| {
                rest.starts_with(&rule.input)
                    && (!rule.is_at_start || rest.len() == word.len())
                    && (!rule.is_at_end || rest.len() == rule.input.len())
            };
            let rule =
                rules.iter().take_while(|it| it.input.starts_with(first)).filter(applies).last();
            converted += rule.map_or(first, |rule| &rule.output);
            rest = &rest[rule.map_or(first, |rule| &rule.input).len()..];
        }
        converted
    }
}
