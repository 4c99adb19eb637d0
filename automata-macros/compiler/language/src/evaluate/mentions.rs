//! The tokens that name each part of an item, by which an editor finds and renames its field.
//!
//! In `#[dfa(longest(stem))] struct Word<'t> = stem @ A | stem @ B;`, the field has the span of the
//! `stem` before `A`, and the other two become uses of it. A name in a regex or in an included file
//! has no token, and renaming the rest would part it from them. Such a field cannot be renamed.

use super::parts::survey::{counted_operands, group_name};
use crate::diagnostic::{Place, unrenamable};
use crate::parse::parts::field_name;
use crate::parse::program::{Item, Op, Program};
use proc_macro2::Ident;

pub struct Mentions<'a> {
    item: &'a Item,
    /// In the order of the rule, and then those in assertions and options.
    names: Vec<(&'a str, &'a Place)>,
    patterns: Vec<(String, &'a Place)>,
}

impl<'a> Mentions<'a> {
    pub fn new(program: &'a Program, item: &'a Item) -> Self {
        let is_about_item = |subject| {
            program
                .splitter_named(subject)
                .is_some_and(|it| program.items[it].language == item.language)
        };
        let assertions = program.assertions.iter().filter(|it| is_about_item(it.subject.language));
        let splits = assertions.flat_map(|it| &it.objects).map(|object| object.language);
        let mut pending: Vec<_> =
            splits.chain([item.language]).flat_map(|id| program.remains_of(id)).collect();
        let mut is_seen = vec![false; program.definitions.len()];
        let (mut names, mut patterns) = (Vec::new(), Vec::new());
        while let Some(expr) = pending.pop() {
            pending.extend(counted_operands(expr).iter().rev());
            match &expr.op {
                Op::Part(name, _) => names.push((name.as_str(), &expr.place)),
                Op::Regex(pattern) => patterns.push((group_name(&pattern.text), &expr.place)),
                &Op::Call(id) if !std::mem::replace(&mut is_seen[id.0], true) => {
                    pending.extend(program.remains_of(id));
                }
                _ => {}
            }
        }
        let options = item.parted.iter().flat_map(|parted| &parted.preferences.named);
        names.extend(options.map(|(name, place, _)| (name.as_str(), place)));
        Self { item, names, patterns }
    }

    /// The field of a part, and then its other mentions. Nothing, if no field can have that name.
    pub fn of(&self, part: &str) -> impl Iterator<Item = Ident> {
        let places = || self.names.iter().filter(|it| it.0 == part).map(|it| it.1);
        let group = format!("<{part}>");
        let in_pattern = self.patterns.iter().find(|it| it.0.contains(&group)).map(|it| it.1);
        let fixed = in_pattern.or(places().find(|place| place.in_file.is_some()));
        let spans: Vec<_> = match (fixed, places().next()) {
            (None, Some(_)) => places().map(|place| place.span).collect(),
            _ => vec![unrenamable(fixed.unwrap_or(&self.item.place).span)],
        };
        spans.into_iter().filter_map(move |span| field_name(part, span))
    }
}
