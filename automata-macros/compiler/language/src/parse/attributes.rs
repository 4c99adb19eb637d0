//! Attributes: `#[dfa(...)]` sets options, and all others pass through.

use super::cursor::Cursor;
use super::parser::Parser;
use super::passed::Attributes;
use super::program::{ItemKind, Preference, Preferences, Semantics};
use super::scope::did_you_mean;
use super::tokens::to_stream;
use crate::diagnostic::{Diagnostic, Place, Result};
use automata_engine::HIGHEST_MAX_STATES;
use proc_macro2::TokenStream;

/// What `#[dfa(..)]` takes.
const OPTIONS: [&str; 9] = [
    "max_states",
    "allow_empty",
    "allow_suspicious",
    "longest",
    "shortest",
    "all",
    "forms",
    "leftmost_first",
    "skip",
];

/// What stands before a statement or a variant.
#[derive(Default)]
pub struct Preamble {
    pub attributes: Attributes,
    pub max_states: Option<usize>,
    pub allow_empty: bool,
    pub allow_suspicious: bool,
    pub preferences: Preferences,
    pub semantics: Option<(Place, Semantics)>,
    pub forms: Option<Place>,
    pub skip: Option<Place>,
    /// The first attribute that only an item can take.
    pub first_for_item: Option<Place>,
    /// A fault, held back until the name that it spoils is known.
    pub error: Option<Diagnostic>,
    /// Held back too, since a later attribute may allow them.
    warnings: Vec<Diagnostic>,
}

impl Preamble {
    /// What is wrong with its options on an item of a kind.
    pub fn item_fault(&self, kind: ItemKind) -> Option<Diagnostic> {
        if let Some(place) = &self.skip {
            return Some(place.error(
                "`skip` goes on a variant of an `enum`, whose tokens `scan` then leaves out",
            ));
        }
        let (place, _) = self.semantics.as_ref().filter(|it| it.1 == Semantics::LeftmostFirst)?;
        if kind == ItemKind::Rewrite {
            return Some(place.error("a rule of a `rewrite` always takes the longest match\nhelp: leave out `leftmost_first`"));
        }
        if matches!(kind, ItemKind::Fn | ItemKind::Static) {
            return Some(place.error(
                "`leftmost_first` chooses among matches, but a `fn` or a `static` only has whole words, which no order changes\n\
                 help: leave it out, or search with a `struct`",
            ));
        }
        self.preferences.first().map(|(place, other)| beside_order(place, other.keyword()))
    }

    /// The same on a variant, given whether its `enum` has a lifetime.
    pub fn variant_fault(
        &self,
        place: &Place,
        has_parts: bool,
        semantics: Semantics,
    ) -> Option<Diagnostic> {
        let is_for_item = self.max_states.is_some()
            || self.allow_empty
            || self.semantics.is_some()
            || self.forms.is_some();
        if is_for_item || self.attributes.always_has("cfg") {
            return Some(place.error(
                "`cfg` and `dfa` attributes go on the whole `enum`, which is one automaton\n\
                 help: a variant takes only `skip`, `longest`, `shortest` and `allow_suspicious`",
            ));
        }
        let (place, preference) = self.preferences.first()?;
        match (has_parts, semantics) {
            (false, _) => Some(lacks_lifetime(
                place,
                &format!("`{}` says how parts choose", preference.keyword()),
                ItemKind::Enum,
            )),
            (_, Semantics::LeftmostFirst) => Some(beside_order(place, preference.keyword())),
            _ => None,
        }
    }
}

/// For an option that means nothing without parts.
pub fn lacks_lifetime(place: &Place, meaning: &str, kind: ItemKind) -> Diagnostic {
    place.error(match kind {
        ItemKind::Enum => format!("{meaning}, and an `enum` has parts only with a lifetime\nhelp: write `enum Name<'t> {{ .. }}`"),
        _ => format!("{meaning}, and only a `struct` with a lifetime has parts\nhelp: write `struct Name<'t> = ...;`"),
    })
}

fn beside_order(place: &Place, option: &str) -> Diagnostic {
    place.error(format!(
        "`{option}` cannot go with `leftmost_first`, under which the rule's own order picks one split\n\
         help: leave out one of them; in a regex, `*?` and `+?` ask for a short part"
    ))
}

/// The `= N` after `max_states`.
pub fn max_states(cursor: &mut Cursor) -> Result<usize> {
    cursor.expect("=")?;
    let (count, place) = cursor.number()?;
    if !(1..=HIGHEST_MAX_STATES).contains(&(count as usize)) {
        return Err(place.error(format!("`max_states` runs from 1 to {HIGHEST_MAX_STATES}")));
    }
    Ok(count as usize)
}

impl Parser<'_> {
    pub fn preamble(&mut self) -> Preamble {
        let mut preamble = Preamble::default();
        while self.cursor.is("#") && self.cursor.has(1, "[") {
            let start = self.cursor.at;
            self.cursor.at += 1;
            self.cursor.skip_tree();
            let end = std::mem::replace(&mut self.cursor.at, start + 2);
            if let Err(error) = self.attribute(&mut preamble, start..end) {
                preamble.error.get_or_insert(error);
            }
            self.cursor.at = end;
        }
        preamble
    }

    fn attribute(&mut self, preamble: &mut Preamble, range: std::ops::Range<usize>) -> Result<()> {
        let name = self.cursor.word(0).unwrap_or_default().to_string();
        if name == "dfa" {
            return self.statement_options(preamble);
        }
        // Many derives have a `#[skip]` of their own.
        if OPTIONS.contains(&name.as_str()) && name != "skip" && !self.cursor.has(1, "::") {
            preamble.warnings.push(self.bare_option(&name)?);
        }
        if name != "doc" {
            preamble.first_for_item.get_or_insert(self.cursor.place());
        }
        preamble.attributes.push(to_stream(&self.cursor.tokens[range])?);
        Ok(())
    }

    /// `#[leftmost_first]` for `#[dfa(leftmost_first)]`. It could be another crate's attribute, so
    /// it passes through with a warning. A tool has no compiler to tell, and refuses those that are
    /// no plain word.
    fn bare_option(&self, name: &str) -> Result<Diagnostic> {
        let rest = match name {
            "max_states" => " = N",
            _ if self.cursor.has(1, "(") => "(..)",
            _ => "",
        };
        let message = format!(
            "`{name}` is an option of `dfa!`, and sets nothing as an attribute of its own\n\
             help: write `#[dfa({name}{rest})]`"
        );
        if self.files.is_for_tool() && name.contains('_') {
            return Err(self.cursor.error(message));
        }
        Ok(self.cursor.place().warning(message))
    }

    fn statement_options(&mut self, preamble: &mut Preamble) -> Result<()> {
        let place = self.cursor.place();
        self.options(&OPTIONS, |parser, option| {
            if option != "allow_suspicious" {
                preamble.first_for_item.get_or_insert(place.clone());
            }
            match option {
                "max_states" => preamble.max_states = Some(max_states(&mut parser.cursor)?),
                "allow_empty" => preamble.allow_empty = true,
                "longest" => parser.preference(Preference::Longest, &mut preamble.preferences)?,
                "shortest" => parser.preference(Preference::Shortest, &mut preamble.preferences)?,
                "all" => parser.semantics(Semantics::All, preamble)?,
                "forms" => preamble.forms = Some(parser.cursor.last_place()),
                "leftmost_first" => parser.semantics(Semantics::LeftmostFirst, preamble)?,
                "skip" => preamble.skip = Some(parser.cursor.last_place()),
                _ => preamble.allow_suspicious = true,
            }
            Ok(())
        })
    }

    fn semantics(&self, semantics: Semantics, preamble: &mut Preamble) -> Result<()> {
        match preamble.semantics.replace((self.cursor.last_place(), semantics)) {
            Some((place, other)) if other != semantics => Err(beside_order(&place, "all")),
            _ => Ok(()),
        }
    }

    /// Parses what a preamble stands before. Its `allow_suspicious` holds only that far.
    pub fn under<T>(
        &mut self,
        preamble: Preamble,
        parse: impl FnOnce(&mut Self, Preamble) -> T,
    ) -> T {
        let outer = self.allows_suspicious;
        self.allows_suspicious |= preamble.allow_suspicious;
        self.program
            .warnings
            .extend(preamble.warnings.iter().filter(|_| !self.allows_suspicious).cloned());
        let parsed = parse(self, preamble);
        self.allows_suspicious = outer;
        parsed
    }

    /// One `#![dfa(...)]`, or an inner doc comment, which has nothing to attach to.
    pub fn inner_attribute(&mut self) -> Result<()> {
        self.cursor.at += 3;
        if self.cursor.is("doc") {
            self.cursor.at -= 1;
            self.cursor.skip_tree();
            return Ok(());
        }
        self.options(&["max_states", "crate", "allow_suspicious"], |parser, option| {
            match option {
                "max_states" => parser.max_states = max_states(&mut parser.cursor)?,
                "crate" => parser.program.runtime = Some(parser.runtime_path()?),
                _ => parser.allows_suspicious = true,
            }
            Ok(())
        })
    }

    fn runtime_path(&mut self) -> Result<TokenStream> {
        self.cursor.expect("=")?;
        to_stream(self.cursor.path("a path without quotes")?)
    }

    /// `dfa(a, b = ..)]`, where `read` takes whatever follows an option's name.
    fn options(
        &mut self,
        known: &[&str],
        mut read: impl FnMut(&mut Self, &str) -> Result<()>,
    ) -> Result<()> {
        self.cursor.expect("dfa")?;
        self.cursor.expect("(")?;
        while !self.cursor.eat(")") {
            let option = self.option_name(known)?;
            read(self, &option)?;
            self.cursor.expect_separator(",", ")")?;
        }
        self.cursor.expect("]")
    }

    pub fn option_name(&mut self, known: &[&str]) -> Result<String> {
        let token = self.cursor.name()?;
        let option = token.text();
        if known.contains(&option.as_str()) {
            return Ok(option);
        }
        let (others, last) = (known[..known.len() - 1].join("`, `"), known[known.len() - 1]);
        let help = did_you_mean(&option, known.iter().copied());
        Err(token.place.error(format!(
            "unknown option `{option}`: here the options are `{others}` and `{last}`{help}"
        )))
    }
}
