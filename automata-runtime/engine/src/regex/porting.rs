//! Writes a pattern with look-around as a rule of `dfa!`, for the help of its error.
//!
//! `\s+(?!\S)|\w+` becomes `regex(r"\s+") not_before(regex(r"\S")) | regex(r"\w+")`. regex-syntax
//! cannot parse a look-around, so each is first disguised as a plain group of the same length.

use super::tree::children;
use alloc::{format, string::String, vec::Vec};
use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange, Span};

/// How each kind opens, its disguise, and its context.
const LOOKS: [[&str; 3]; 4] = [
    ["(?=", "(?:", "before"],
    ["(?!", "(?:", "not_before"],
    ["(?<=", "(?u:", "after"],
    ["(?<!", "(?u:", "not_after"],
];

/// Each costs one more parse of the pattern.
const MAX_LOOKS: usize = 32;

/// Whether nothing of the match can stand before an element, and after it.
type Ends = [bool; 2];

struct Writer<'p> {
    pattern: &'p str,
    /// Where each look-around starts, and its context.
    looks: Vec<(usize, &'static str)>,
    /// The flags that are set so far, such as `(?i)`, which each `regex(..)` has to repeat.
    flags: String,
    looks_far: bool,
}

pub(super) struct Ported {
    pub rule: String,
    /// Whether it may look more than one letter ahead.
    pub looks_far: bool,
    pub is_lazy: bool,
}

/// `None` if the pattern has another fault, or looks around from inside its match.
pub(super) fn as_rule(pattern: &str) -> Option<Ported> {
    let mut writer = Writer { pattern, looks: Vec::new(), flags: String::new(), looks_far: false };
    let mut disguised = String::from(pattern);
    while writer.looks.len() <= MAX_LOOKS {
        let at = match ast::parse::Parser::new().parse(&disguised) {
            Ok(tree) => {
                let rule = writer.rule(&tree, [true; 2])?;
                return Some(Ported { rule, looks_far: writer.looks_far, is_lazy: is_lazy(&tree) });
            }
            Err(error) => error.span().start.offset,
        };
        let [opening, disguise, context] =
            LOOKS.iter().find(|it| disguised[at..].starts_with(it[0]))?;
        disguised.replace_range(at..at + opening.len(), disguise);
        writer.looks.push((at, context));
    }
    None
}

fn is_lazy(tree: &Ast) -> bool {
    matches!(tree, Ast::Repetition(copies) if !copies.greedy) || children(tree).iter().any(is_lazy)
}

fn is_short(tree: &Ast) -> bool {
    !matches!(tree, Ast::Concat(_) | Ast::Repetition(_)) && children(tree).iter().all(is_short)
}

impl Writer<'_> {
    fn text(&self, span: &Span) -> &str {
        &self.pattern[span.start.offset..span.end.offset]
    }

    fn holds_look(&self, tree: &Ast) -> bool {
        self.looks
            .iter()
            .any(|it| (tree.span().start.offset..tree.span().end.offset).contains(&it.0))
    }

    fn context(&self, tree: &Ast) -> Option<&'static str> {
        let is_here = |at| matches!(tree, Ast::Group(group) if group.span.start.offset == at);
        self.looks.iter().find(|look| is_here(look.0)).map(|look| look.1)
    }

    /// Whether it may read a letter.
    fn reads(&self, tree: &Ast) -> bool {
        match children(tree) {
            _ if self.context(tree).is_some() => false,
            [] => !matches!(tree, Ast::Empty(_) | Ast::Flags(_) | Ast::Assertion(_)),
            inner => inner.iter().any(|it| self.reads(it)),
        }
    }

    /// The parser's nesting limit bounds the recursion.
    fn rule(&mut self, tree: &Ast, ends: Ends) -> Option<String> {
        match tree {
            _ if !self.holds_look(tree) => Some(self.regex(core::slice::from_ref(tree))),
            Ast::Group(group) => self.group(group, self.context(tree), ends),
            Ast::Repetition(copies) => {
                let once = matches!(
                    copies.op.kind,
                    RepetitionKind::ZeroOrOne
                        | RepetitionKind::Range(RepetitionRange::Bounded(0, 1))
                );
                let inner = self.rule(&copies.ast, ends).filter(|_| once)?;
                Some(if copies.greedy {
                    format!("({inner})?")
                } else {
                    format!("(\"\" | {inner})")
                })
            }
            _ => self.list(children(tree), matches!(tree, Ast::Concat(_)), ends),
        }
    }

    /// A sequence, or else alternatives. Neighbours with no look-around stay one regex.
    fn list(&mut self, mut rest: &[Ast], is_sequence: bool, mut ends: Ends) -> Option<String> {
        let mut elements = Vec::new();
        while let [first, ..] = rest {
            let plain = rest.iter().take_while(|it| !self.holds_look(it)).count();
            let (run, later) = rest.split_at(plain.max(1));
            let is_last = !is_sequence || !later.iter().any(|it| self.reads(it));
            elements.push(if plain > 0 {
                self.regex(run)
            } else {
                self.rule(first, [ends[0], ends[1] && is_last])?
            });
            // Flags alone match nothing, and the elements after them repeat them.
            if is_sequence && run.iter().all(|it| matches!(it, Ast::Flags(_))) {
                elements.pop();
            }
            ends[0] &= !is_sequence || !run.iter().any(|it| self.reads(it));
            rest = later;
        }
        Some(elements.join(if is_sequence { " " } else { " | " }))
    }

    fn group(&mut self, group: &ast::Group, context: Option<&str>, ends: Ends) -> Option<String> {
        let outer = self.flags.len();
        let rule = match (context, &group.kind) {
            (Some(context), _) => {
                let is_ahead = context.ends_with("before");
                self.looks_far |= is_ahead && !is_short(&group.ast);
                let inner =
                    self.rule(&group.ast, [false; 2]).filter(|_| ends[usize::from(is_ahead)])?;
                format!("{context}({inner})")
            }
            (None, GroupKind::CaptureName { name, .. }) => {
                // A group may be called `a.b` or `a[0]`, but a part may not.
                let part = name.name.replace(['.', '['], "_").replace(']', "");
                format!("{part} @ ({})", self.rule(&group.ast, ends)?)
            }
            (None, kind) => {
                if let GroupKind::NonCapturing(flags) = kind {
                    self.set(flags);
                }
                format!("({})", self.rule(&group.ast, ends)?)
            }
        };
        self.flags.truncate(outer);
        Some(rule)
    }

    /// Some neighbouring trees as one call.
    fn regex(&mut self, run: &[Ast]) -> String {
        let span = run[0].span().with_end(run[run.len() - 1].span().end);
        let text = [&self.flags, self.text(&span)].concat();
        let elements = run.iter().flat_map(|it| match it {
            Ast::Concat(concat) => &concat.asts[..],
            _ => core::slice::from_ref(it),
        });
        for element in elements {
            if let Ast::Flags(flags) = element {
                self.set(&flags.flags);
            }
        }
        let mut end = String::from("\"");
        while text.contains(&end) {
            end.push('#');
        }
        format!("regex(r{}\"{text}{end})", &end[1..])
    }

    fn set(&mut self, flags: &ast::Flags) {
        if !flags.items.is_empty() {
            self.flags = format!("{}(?{})", self.flags, self.text(&flags.span));
        }
    }
}
