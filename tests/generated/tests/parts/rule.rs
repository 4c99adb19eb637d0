//! Random rules with parts. The build script writes them out, and the tests make them again from
//! the same seeds.

use fastrand::Rng;

/// Of one, two and three bytes. The last is no word character.
pub const LETTERS: [char; 3] = ['a', 'ж', '—'];

const NAMES: [char; 4] = ['p', 'q', 'r', 's'];

/// The name of the typed part, and the entries of its `Map`, in which one word has two values.
pub const TYPED: char = 'v';
pub const ENTRIES: [(&str, usize); 4] = [("a", 1), ("a", 2), ("aж", 3), ("—", 4)];

#[derive(Clone)]
pub enum Rule {
    Text(String),
    OneOf(String),
    /// `\b`, or `\B`.
    Boundary(bool),
    /// `after` a letter, or `not_after` it.
    After(char, bool),
    Before(char, bool),
    Part(char, Box<Rule>),
    Sequence(Vec<Rule>),
    Union(Vec<Rule>),
    Repeat(Box<Rule>, usize, Option<usize>),
    /// The second has no parts.
    Both(Box<Rule>, Box<Rule>),
    /// The parts of the second are ignored.
    Minus(Box<Rule>, Box<Rule>),
}

use Rule::{After, Before, Both, Boundary, Minus, OneOf, Part, Repeat, Sequence, Text, Union};

/// How a case is made from its seed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Any operator.
    Free,
    /// One `regex(..)`, in which each name stands once.
    Pattern,
    /// `(X ",")+ "x" | (Y ",")+ "y"`, whose long words split as their pieces do.
    Pieces,
}

/// What a rule may hold besides letters and named parts.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extras {
    pub assertions: bool,
    pub contexts: bool,
    pub typed: bool,
}

impl Extras {
    /// One of the eight combinations.
    pub fn numbered(number: usize) -> Self {
        Self { assertions: number & 1 != 0, contexts: number & 2 != 0, typed: number & 4 != 0 }
    }
}

pub struct Case {
    pub family: Family,
    pub rule: Rule,
    /// X and Y of [`Family::Pieces`].
    pub pieces: Vec<Rule>,
    pub shortest: Vec<char>,
    /// What `#[dfa(..)]` says of them.
    pub options: String,
}

struct Maker {
    rng: Rng,
    is_pattern: bool,
    may_be_typed: bool,
    names: Vec<char>,
}

impl Maker {
    fn leaf(&mut self, may_assert: bool) -> Rule {
        let mut letter = || LETTERS[below(&mut self.rng, 5) % 3];
        let (first, second) = (letter(), letter());
        match self.rng.u8(..14) {
            0 => Text(String::new()),
            1 | 2 if may_assert => Boundary(self.rng.bool()),
            3 | 4 if self.may_be_typed => {
                Part(TYPED, Union(ENTRIES.map(|(word, _)| Text(word.into())).into()).into())
            }
            1..7 => Text(first.into()),
            7 | 8 => Text([first, second].iter().collect()),
            9..12 => OneOf([first, second].iter().collect()),
            _ => OneOf(LETTERS.iter().collect()),
        }
    }

    /// Ends a rule with an assertion whose next letter may lie inside the match or outside it.
    fn with_open_end(&mut self, rule: Rule) -> Rule {
        let letter = Repeat(OneOf(LETTERS.iter().collect()).into(), 0, Some(1));
        Sequence(vec![rule, Boundary(self.rng.bool()), letter])
    }

    /// A rule with a choice at each end, of which one side asks for a context.
    fn with_contexts(&mut self, may_assert: bool) -> Rule {
        let [first, plain_first, last, plain_last] = [(); 4].map(|()| self.rule(2, may_assert));
        let [after, before] =
            [After, Before].map(|side| side(LETTERS[below(&mut self.rng, 3)], self.rng.bool()));
        Sequence(vec![
            Union(vec![Sequence(vec![after, first]), plain_first]),
            Union(vec![Sequence(vec![last, before]), plain_last]),
        ])
    }

    fn rule(&mut self, depth: u32, may_assert: bool) -> Rule {
        if depth == 0 {
            return self.leaf(may_assert);
        }
        let count = 2 + below(&mut self.rng, 2);
        let inner = |maker: &mut Self, may_assert| {
            let depth = depth - 1 - u32::from(depth > 1 && maker.rng.u8(..4) == 0);
            maker.rule(depth, may_assert)
        };
        match self.rng.u8(..14) {
            0..4 if !self.names.is_empty() => {
                let name = self.names.swap_remove(below(&mut self.rng, self.names.len()));
                let part = Part(name, self.rule(depth - u32::from(count == 2), may_assert).into());
                self.names.extend((!self.is_pattern).then_some(name));
                part
            }
            4..7 => Sequence((0..count).map(|_| inner(self, may_assert)).collect()),
            7 | 8 => Union((0..2).map(|_| inner(self, may_assert)).collect()),
            9 if !self.is_pattern => Minus(inner(self, false).into(), inner(self, false).into()),
            10 if !self.is_pattern => {
                let (parted, names) = (inner(self, false), std::mem::take(&mut self.names));
                let may_be_typed = std::mem::take(&mut self.may_be_typed);
                let plain = Repeat(inner(self, false).into(), 0, None);
                (self.names, self.may_be_typed) = (names, may_be_typed);
                Both(parted.into(), plain.into())
            }
            _ => {
                let counts = [(0, None), (1, None), (1, None), (0, Some(1)), (1, Some(2))];
                let (min, max) = counts[below(&mut self.rng, counts.len())];
                Repeat(inner(self, may_assert).into(), min, max)
            }
        }
    }
}

impl Case {
    /// The rule has at most these extras.
    pub fn new(family: Family, extras: Extras, seed: u64) -> Self {
        let (rng, is_pattern) = (Rng::with_seed(seed), family == Family::Pattern);
        let mut maker = Maker { rng, is_pattern, may_be_typed: extras.typed, names: NAMES.into() };
        let Extras { assertions: may_assert, contexts: has_contexts, .. } = extras;
        let mut make = || {
            if has_contexts {
                return maker.with_contexts(may_assert);
            }
            let rule = Sequence(vec![maker.rule(3, may_assert), maker.rule(2, may_assert)]);
            if may_assert && maker.rng.bool() { maker.with_open_end(rule) } else { rule }
        };
        let mut pieces = vec![make()];
        let rule = if family == Family::Pieces {
            pieces.push(make());
            let branch = |(piece, last): (&Rule, &str)| {
                let list = Repeat(Sequence(vec![piece.clone(), Text(",".into())]).into(), 1, None);
                Sequence(vec![list, Text(last.into())])
            };
            Union(pieces.iter().zip(["x", "y"]).map(branch).collect())
        } else {
            pieces.remove(0)
        };
        let (names, rng) = (rule.names(), &mut maker.rng);
        let (named, others): (Vec<_>, Vec<_>) = names.iter().partition(|_| rng.bool());
        let list = named.iter().map(char::to_string).collect::<Vec<_>>().join(", ");
        let (options, shortest) = match rng.u8(..4) {
            0 if !named.is_empty() => (format!("shortest({list})"), named),
            1 if !named.is_empty() => (format!("shortest, longest({list})"), others),
            0 | 2 => ("longest".into(), Vec::new()),
            _ => ("shortest".into(), names),
        };
        Self { family, rule, pieces, shortest, options }
    }

    /// The rule as the right side of an item.
    pub fn expression(&self) -> String {
        match self.family {
            Family::Pattern => format!("regex({:?})", self.rule.pattern()),
            _ => self.rule.source(),
        }
    }
}

fn counts(min: usize, max: Option<usize>) -> String {
    format!("{{{min},{}}}", max.map_or(String::new(), |max| max.to_string()))
}

impl Rule {
    /// The operands whose parts count.
    pub fn operands(&self) -> &[Self] {
        match self {
            Text(_) | OneOf(_) | Boundary(_) | After(..) | Before(..) => &[],
            Sequence(rules) | Union(rules) => rules,
            Part(_, rule) | Repeat(rule, ..) | Both(rule, _) | Minus(rule, _) => {
                std::slice::from_ref(rule)
            }
        }
    }

    /// In the order of first appearance.
    pub fn names(&self) -> Vec<char> {
        let mut names = if let Part(name, _) = self { vec![*name] } else { Vec::new() };
        for name in self.operands().iter().flat_map(Self::names) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    /// Whether this or a rule within it passes a test.
    pub fn has(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.operands().iter().any(|rule| rule.has(test))
    }

    pub fn looks_around(&self) -> bool {
        self.has(&|rule| matches!(rule, Boundary(_) | After(..) | Before(..)))
    }

    fn source(&self) -> String {
        let join =
            |between| self.operands().iter().map(Self::source).collect::<Vec<_>>().join(between);
        match self {
            Text(text) => format!("{text:?}"),
            OneOf(letters) => format!("one_of({letters:?})"),
            Boundary(_) => format!("regex({:?})", self.pattern()),
            After(letter, holds) => {
                format!("{}after({letter:?})", if *holds { "" } else { "not_" })
            }
            Before(letter, holds) => {
                format!("{}before({letter:?})", if *holds { "" } else { "not_" })
            }
            Part(TYPED, _) => format!("({TYPED}: WORDS)"),
            Part(name, rule) => format!("({name} @ {})", rule.source()),
            Sequence(_) => format!("({})", join(" ")),
            Union(_) => format!("({})", join(" | ")),
            Repeat(rule, min, max) => rule.source() + &counts(*min, *max),
            Both(parted, plain) if parted.source().len() % 2 == 0 => {
                format!("({} & {})", plain.source(), parted.source())
            }
            Both(parted, plain) => format!("({} & {})", parted.source(), plain.source()),
            Minus(kept, taken) => format!("({} - {})", kept.source(), taken.source()),
        }
    }

    pub fn pattern(&self) -> String {
        let join =
            |between| self.operands().iter().map(Self::pattern).collect::<Vec<_>>().join(between);
        match self {
            Text(text) => text.clone(),
            OneOf(letters) => format!("[{letters}]"),
            Boundary(is_boundary) => if *is_boundary { r"\b" } else { r"\B" }.into(),
            Part(name, rule) => format!("(?<{name}>{})", rule.pattern()),
            Sequence(_) => join(""),
            Union(_) => format!("(?:{})", join("|")),
            Repeat(rule, min, max) => format!("(?:{}){}", rule.pattern(), counts(*min, *max)),
            _ => unreachable!("a pattern has no such operator"),
        }
    }
}

/// The build script and the test draw the same rules, also where their pointers differ in width.
pub fn below(rng: &mut Rng, bound: usize) -> usize {
    rng.u64(..bound as u64) as usize
}
