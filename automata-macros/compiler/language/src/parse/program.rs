//! What the parser makes of a `dfa!` invocation.

use super::passed::Attributes;
use super::regex::Regex;
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::word_list::Options;
pub use automata_engine::tags::tag::Preference;
use automata_engine::{CaseFolding, StateId, Symbol, SymbolSet, linear};
use proc_macro2::{Ident, TokenStream};
use std::rc::Rc;

/// An index into [`Program::definitions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DefinitionId(pub usize);

/// An index into [`Program::symbol_types`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SymbolTypeId(pub usize);

#[derive(Default)]
pub struct Program {
    /// Every expression that stands on its own, in order. Each uses only those before it.
    pub definitions: Vec<Definition>,
    pub items: Vec<Item>,
    pub assertions: Vec<Assertion>,
    pub symbol_types: Vec<SymbolType>,
    /// The path of `automata-runtime`, if the user gave one.
    pub runtime: Option<TokenStream>,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// Whether a path occurs anywhere, also in a statement that could not be parsed.
    pub has_paths: bool,
    /// What it takes the conditions on arms to be, in the order in which they were met.
    pub assumptions: Vec<Assumption>,
    /// The `cfg` attributes under which those are right.
    pub conditions: TokenStream,
}

/// That a predicate of `cfg` holds, or that it does not.
#[derive(Clone)]
pub struct Assumption {
    pub predicate: TokenStream,
    pub spelled: Vec<String>,
    pub holds: bool,
}

pub struct Definition {
    pub name: Option<String>,
    /// Where its statement has the name that it defines, if it defines one.
    pub place: Place,
    pub parameter_count: usize,
    pub body: Result<Expr>,
    /// If the body is faulty, the parts, patterns and names that stand in its statement.
    pub remains: Vec<Expr>,
    pub max_states: usize,
    pub allows_suspicious: bool,
}

/// An enum of the user's whose variants are symbols. Those named are numbered from 1, and 0 stands
/// for all the others.
pub struct SymbolType {
    pub path: TokenStream,
    pub name: String,
    pub variants: Vec<Ident>,
}

pub struct Item {
    pub kind: ItemKind,
    pub attributes: Attributes,
    pub visibility: TokenStream,
    pub name: Ident,
    pub place: Place,
    /// For an `enum`, the union of its variants.
    pub language: DefinitionId,
    pub variants: Vec<Variant>,
    pub allow_empty: bool,
    pub semantics: Semantics,
    /// Only a `struct` or an `enum` with a lifetime has this, and with it parts.
    pub parted: Option<Parted>,
    /// Only a `static` of type `Map` has this.
    pub value_type: Option<ValueType>,
}

/// The `V` of `Map<V>`.
#[derive(Clone)]
pub struct ValueType {
    pub tokens: TokenStream,
    /// The members of a tuple, or else the type itself.
    pub cells: Vec<CellType>,
    pub is_tuple: bool,
}

impl ValueType {
    pub fn is_text(&self) -> bool {
        matches!(self.cells[..], [CellType::Text]) && !self.is_tuple
    }
}

/// What a cell of a file is read as. It is told by how the type is spelled.
#[derive(Clone)]
pub enum CellType {
    Text,
    Integer {
        name: String,
        is_signed: bool,
        bits: u32,
    },
    F32,
    F64,
    Bool,
    Char,
    /// Any other path is taken for an enum.
    Variant {
        path: TokenStream,
        name: String,
    },
    /// No cell can be of this type, though a value between braces can.
    Other(String),
}

/// The expression after `=>`.
pub struct Constant {
    pub tokens: TokenStream,
    /// As the command prints it.
    pub spelled: String,
    /// Its value, if it is a string literal.
    pub text: Option<String>,
}

/// What an item makes of a word that matches in several ways.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Semantics {
    /// It gives one split, and finds the longest match.
    #[default]
    One,
    /// `#[dfa(all)]`
    All,
    /// `#[dfa(leftmost_first)]`
    LeftmostFirst,
}

pub struct Parted {
    pub lifetime: TokenStream,
    pub preferences: Preferences,
    /// Where it has `#[dfa(forms)]`.
    pub forms: Option<Place>,
}

/// The options `longest` and `shortest`.
#[derive(Clone, Default)]
pub struct Preferences {
    /// For the parts that are not named.
    pub all: Option<(Place, Preference)>,
    pub named: Vec<(String, Place, Preference)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ItemKind {
    Fn,
    Struct,
    Enum,
    Static,
    Rewrite,
}

pub struct Variant {
    pub attributes: Attributes,
    pub name: Ident,
    pub place: Place,
    /// Without a rule, it has no words.
    pub language: DefinitionId,
    pub has_rule: bool,
    /// `#[dfa(skip)]`
    pub is_skipped: bool,
    /// If it has any, they take the place of the item's.
    pub preferences: Preferences,
}

pub struct Assertion {
    pub claim: Claim,
    pub place: Place,
    pub subject: Operand,
    pub objects: Vec<Operand>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    Accepts,
    Rejects,
    Equal,
    Subset,
}

pub struct Operand {
    pub language: DefinitionId,
    pub place: Place,
}

#[derive(Clone)]
pub struct Expr {
    pub op: Op,
    pub operands: Vec<Expr>,
    pub place: Place,
    /// How deeply evaluating it recurses, calls included.
    pub depth: usize,
    /// How many operations its calls expand to.
    pub expansion: usize,
    /// How many operations it has itself.
    pub size: usize,
}

/// An operation. Where one depends on the alphabet, that is its last operand.
#[derive(Clone)]
pub enum Op {
    Text(String),
    Set(SymbolSet),
    AnyChar,
    Nothing,
    Edge,
    Symbol(SymbolTypeId, Symbol),
    Regex(Rc<Regex>),
    Words(String, Box<Options>),
    Att(String),
    /// A definition, applied to the operands.
    Call(DefinitionId),
    Parameter(usize),
    /// Exists only until its grammar has been parsed.
    Nonterminal(StateId),
    Repeat(u32, Option<u32>),
    Complement,
    /// `name @ X`, or `name: X` with the index of the item that gives its value. As a language, it
    /// is its operand.
    Part(String, Option<usize>),
    /// `X => value` between braces. As a language, it is its operand too.
    Valued(Rc<Constant>),
    Sequence,
    Difference,
    Intersection,
    Union,
    /// The operands are the subject, then the two sides of each context.
    Restriction,
    /// Passes its operand on, once it is known to make an alphabet.
    Alphabet,
    Function(Function),
    /// A condition on the text around a match. The operand is what is looked for there.
    Context(Look),
    /// The operands label the edges.
    Automaton(Automaton),
    /// The operands are the terminals.
    Grammar(Grammar),
    /// One rule of a `rewrite`, with what follows its `->`. The operands are its target, then the two
    /// sides of each context.
    Rule(Option<String>),
    /// The body of a `rewrite`. Each operand is a rule, or names another such body.
    Cascade,
    /// What the rules of a `rewrite` make of the operand.
    Rewrite(DefinitionId),
}

/// `after`, `before`, `not_after` or `not_before`.
#[derive(Clone, Copy, PartialEq)]
pub struct Look {
    pub side: Side,
    pub is_negated: bool,
}

/// Where a context looks.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Behind,
    Ahead,
}

impl Look {
    pub fn named(name: &str) -> Option<Self> {
        let side = match name.strip_prefix("not_").unwrap_or(name) {
            "after" => Side::Behind,
            "before" => Side::Ahead,
            _ => return None,
        };
        Some(Self { side, is_negated: name.starts_with("not_") })
    }

    pub fn name(self) -> &'static str {
        match (self.side, self.is_negated) {
            (Side::Behind, false) => "after",
            (Side::Behind, true) => "not_after",
            (Side::Ahead, false) => "before",
            (Side::Ahead, true) => "not_before",
        }
    }
}

/// A built-in that takes languages.
#[derive(Clone, Copy)]
pub enum Function {
    Contains,
    Reverse,
    Prefixes,
    Suffixes,
    StripPrefix,
    StripSuffix,
    Ignore,
    Shuffle,
    IgnoreCase(CaseFolding),
    AnyNormalForm,
    WithinEdits(u32),
}

impl Function {
    pub fn name(self) -> &'static str {
        match self {
            Self::Contains => "contains",
            Self::Reverse => "reverse",
            Self::Prefixes => "prefixes",
            Self::Suffixes => "suffixes",
            Self::StripPrefix => "strip_prefix",
            Self::StripSuffix => "strip_suffix",
            Self::Ignore => "ignore",
            Self::Shuffle => "shuffle",
            Self::IgnoreCase(_) => "ignore_case",
            Self::AnyNormalForm => "any_normal_form",
            Self::WithinEdits(_) => "within_edits",
        }
    }
}

#[derive(Clone, Default)]
pub struct Automaton {
    pub state_count: usize,
    pub starts: Vec<StateId>,
    pub finals: Vec<StateId>,
    pub edges: Vec<(StateId, StateId)>,
}

#[derive(Clone)]
pub struct Grammar {
    pub side: linear::Side,
    pub nonterminal_count: usize,
    pub productions: Vec<linear::Production>,
}

impl Expr {
    pub fn leaf(op: Op, place: Place) -> Self {
        Self { op, operands: Vec::new(), place, depth: 1, expansion: 0, size: 1 }
    }

    /// This expression and all within it, in the order written.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.operands.iter().rev());
            Some(next)
        })
    }
}

impl Definition {
    /// The definition that this one merely names, as `let a = b;` does.
    pub fn alias_of(&self) -> Option<DefinitionId> {
        let Ok(Expr { op: Op::Call(id), operands, .. }) = &self.body else { return None };
        operands.is_empty().then_some(*id)
    }

    pub fn is_rewrite(&self) -> bool {
        matches!(self.body, Ok(Expr { op: Op::Cascade, .. }))
    }

    /// The definitions that this one names.
    pub fn uses(&self) -> impl Iterator<Item = DefinitionId> {
        self.body.iter().flat_map(Expr::walk).filter_map(|expr| match expr.op {
            Op::Call(used) | Op::Rewrite(used) => Some(used),
            _ => None,
        })
    }
}

impl Program {
    /// Whether the invocation may stand in an `impl` block.
    pub fn has_only_functions(&self) -> bool {
        self.items.iter().all(|item| item.kind == ItemKind::Fn)
    }

    /// The first item that passes a test and that a definition merely names, as an index.
    pub fn item_named(&self, mut id: DefinitionId, test: fn(&Item) -> bool) -> Option<usize> {
        loop {
            let found = self.items.iter().position(|item| item.language == id && test(item));
            match self.definition(id).alias_of() {
                Some(named) if found.is_none() => id = named,
                _ => return found,
            }
        }
    }

    /// The same for a `struct` with parts.
    pub fn splitter_named(&self, id: DefinitionId) -> Option<usize> {
        self.item_named(id, |item| item.kind == ItemKind::Struct && item.parted.is_some())
    }

    /// The body of a definition, or what is left of a faulty one.
    pub fn remains_of(&self, id: DefinitionId) -> &[Expr] {
        let definition = self.definition(id);
        definition.body.as_ref().map_or(&definition.remains, std::slice::from_ref)
    }

    pub fn definition(&self, id: DefinitionId) -> &Definition {
        &self.definitions[id.0]
    }
}
