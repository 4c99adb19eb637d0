//! From a pattern's text to regex-syntax's tree.

use super::{diagnose, mode::Mode};
use crate::automata::SymbolSet;
use crate::error::Result;
use crate::symbol::Symbol;
use alloc::{string::String, vec, vec::Vec};
use regex_syntax::ast::{self, Ast, ClassBracketed, ClassSet, ClassSetItem};
use regex_syntax::hir::{self, Class, ClassUnicode, Hir, HirKind, Literal};

/// The pattern as it is written.
pub(super) fn syntax_tree(pattern: &str) -> Result<Ast> {
    // A parser keeps flags from one pattern to the next, so each pattern gets its own.
    let mut parser =
        ast::parse::ParserBuilder::new().nest_limit(crate::limits::MAX_NESTING as u32).build();
    parser.parse(pattern).map_err(|error| diagnose::syntax(&error))
}

pub(super) fn parse(pattern: &str, mode: Mode) -> Result<Hir> {
    parse_with(pattern, [mode == Mode::Text; 2])
}

/// With Unicode on or off at the start, and with or without a check that it matches only UTF-8.
pub(super) fn parse_with(pattern: &str, [unicode, utf8]: [bool; 2]) -> Result<Hir> {
    let mut tree = syntax_tree(pattern)?;
    bridge_surrogate_gaps(pattern, &mut tree);
    let mut translator =
        hir::translate::TranslatorBuilder::new().unicode(unicode).utf8(utf8).build();
    translator.translate(pattern, &tree).map_err(|error| diagnose::meaning(&error))
}

pub(crate) fn class_symbols(class: &ClassUnicode) -> SymbolSet {
    // The ranges are sorted and apart already, but one may span the surrogates.
    let (ranges, mut i) = (class.ranges(), 0);
    let mut bounds = vec![0; 2 * ranges.len() + 2];
    let (out, mut count) = (&mut bounds[..], 0);
    while i < ranges.len() {
        let (start, end) = (ranges[i].start() as u32, ranges[i].end() as u32 + 1);
        out[count] = start;
        if start < 0xD800 && end > 0xE000 {
            (out[count + 1], out[count + 2]) = (0xD800, 0xE000);
            count += 2;
        }
        out[count + 1] = end;
        count += 2;
        i += 1;
    }
    bounds.truncate(count);
    SymbolSet { bounds }
}

pub(super) fn letters(Literal(bytes): &Literal, mode: Mode) -> Vec<Symbol> {
    match mode {
        Mode::Bytes => bytes.iter().map(|&byte| byte.into()).collect(),
        Mode::Text => String::from_utf8_lossy(bytes).chars().map(Symbol::from).collect(),
    }
}

pub(super) fn symbols(class: &Class) -> SymbolSet {
    match class {
        Class::Unicode(class) => class_symbols(class),
        // In a text pattern such a class is ASCII, or empty.
        Class::Bytes(class) => SymbolSet::from_ranges(
            class.iter().map(|range| (range.start().into(), range.end().into())),
        ),
    }
}

/// regex-syntax 0.8.12 negates a class wrongly if one range ends at U+D7FF and the next starts at
/// U+E000. Adding the range from one to the other joins the two and changes no member.
fn bridge_surrogate_gaps(pattern: &str, tree: &mut Ast) {
    let mut pending = vec![tree];
    while let Some(tree) = pending.pop() {
        match tree {
            Ast::ClassBracketed(class) => bridge_class(pattern, class),
            Ast::Repetition(repetition) => pending.push(&mut repetition.ast),
            Ast::Group(group) => pending.push(&mut group.ast),
            Ast::Alternation(alternation) => pending.extend(&mut alternation.asts),
            Ast::Concat(concat) => pending.extend(&mut concat.asts),
            _ => {}
        }
    }
}

/// Inner classes come first. The parser's nesting limit bounds the recursion.
fn bridge_class(pattern: &str, class: &mut ClassBracketed) {
    let (mut sets, mut items) = (vec![&mut class.kind], vec![]);
    while let Some(set) = sets.pop() {
        match set {
            ClassSet::Item(item) => items.push(item),
            ClassSet::BinaryOp(operation) => {
                sets.extend([&mut *operation.lhs, &mut *operation.rhs])
            }
        }
    }
    while let Some(item) = items.pop() {
        match item {
            ClassSetItem::Bracketed(inner) => bridge_class(pattern, inner),
            ClassSetItem::Union(union) => items.extend(&mut union.items),
            _ => {}
        }
    }
    if !class.negated {
        return;
    }
    let positive = ClassBracketed { negated: false, ..class.clone() };
    let members = hir::translate::Translator::new()
        .translate(pattern, &Ast::class_bracketed(positive.clone()));
    let Ok(HirKind::Class(Class::Unicode(members))) = members.map(Hir::into_kind) else { return };
    let is_split = |pair: &[hir::ClassUnicodeRange]| {
        pair[0].end() == '\u{D7FF}' && pair[1].start() == '\u{E000}'
    };
    if members.ranges().windows(2).any(is_split) {
        let span = class.span;
        let literal = |c| ast::Literal { span, kind: ast::LiteralKind::Verbatim, c };
        let bridge =
            ast::ClassSetRange { span, start: literal('\u{D7FF}'), end: literal('\u{E000}') };
        let items = vec![ClassSetItem::Bracketed(positive.into()), ClassSetItem::Range(bridge)];
        class.kind = ClassSet::union(ast::ClassSetUnion { span, items });
    }
}
