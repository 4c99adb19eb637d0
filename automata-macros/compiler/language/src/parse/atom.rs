//! What operators work on: literals, names, calls, built-ins and the user's own symbols.

use super::cursor::{CONSTANT, is_like_constant};
use super::one_of;
use super::parser::Parser;
use super::program::{DefinitionId, Expr, Function, Look, Op, SymbolType, SymbolTypeId};
use super::regex::Regex;
use super::scope::did_you_mean;
use super::tokens::{self, Kind, Token, plain_name};
use crate::diagnostic::{self, Diagnostic, Place, Result};
use automata_engine::formats::lexer::{QUOTE_HINT, RANGE_HINT, empty_word_hint, is_mistyped_range};
use automata_engine::{CaseFolding, Symbol, SymbolSet};

/// Each built-in that has parameters, as its error messages show it.
const BUILT_INS: [(&str, &str); 20] = [
    ("one_of", "\"letters\""),
    ("regex", "\"pattern\""),
    ("words", "\"path\""),
    ("hunspell", "\"path\""),
    ("att", "\"path\""),
    ("contains", "X"),
    ("reverse", "X"),
    ("prefixes", "X"),
    ("suffixes", "X"),
    ("strip_prefix", "X, prefix"),
    ("strip_suffix", "X, suffix"),
    ("ignore", "X, noise"),
    ("shuffle", "X, Y"),
    ("ignore_case", "X"),
    ("any_normal_form", "X"),
    ("within_edits", "X, count"),
    ("after", "X"),
    ("before", "X"),
    ("not_after", "X"),
    ("not_before", "X"),
];

impl Parser<'_> {
    pub fn atom(&mut self) -> Result<Expr> {
        if self.cursor.eat("(") {
            return self.group();
        }
        if self.is_at_arms() {
            return self.nested(Self::arms);
        }
        self.refuse_collection()?;
        match self.cursor.word(0) {
            Some("automaton") => self.nested(Self::automaton),
            Some("grammar") => self.nested(Self::grammar),
            _ if self.cursor.is("::") || (self.cursor.is_name(0) && self.cursor.has(1, "::")) => {
                self.symbol()
            }
            Some(_) if self.cursor.is_name(0) => self.named(),
            _ => self.literal(),
        }
    }

    fn group(&mut self) -> Result<Expr> {
        let before = self.cursor.at.checked_sub(2);
        let inner = self.nested(Self::expression)?;
        let name = before.map(|at| &self.cursor.tokens[at]).filter(|_| self.cursor.is(","));
        if let Some(Token { kind: Kind::Name(name), place, .. }) = name {
            let message = format!("`{name}` has no parameters, so it takes no arguments");
            return Err(place.error(message));
        }
        self.cursor.expect(")").map(|()| inner)
    }

    fn literal(&mut self) -> Result<Expr> {
        let place = self.cursor.place();
        let op = match self.cursor.kind(0).cloned() {
            Some(Kind::Char(first)) if self.cursor.has(1, "..=") => return self.range(first),
            _ if self.cursor.has(1, "..")
                && is_mistyped_range((0..5).filter_map(|ahead| self.cursor.kind(ahead))) =>
            {
                return Err(place.error(RANGE_HINT));
            }
            Some(Kind::Text(_)) if self.cursor.has(1, "..=") => {
                let message = "a range runs between characters in single quotes, as in `'a'..='z'`";
                return Err(place.error(message));
            }
            Some(Kind::Char(c)) => Op::Text(c.into()),
            Some(Kind::Text(text)) => Op::Text(text),
            Some(Kind::Punct('.')) => self.alphabet(&place).op,
            Some(Kind::Punct('#')) => self.note_edge(&place).map(|()| Op::Edge)?,
            Some(Kind::Punct('[')) => {
                let message = "group with `( )`; write a class as `one_of(\"abc\")` or `'a'..='z'`";
                return Err(place.error(message));
            }
            Some(Kind::Punct('\'')) => return Err(place.error(QUOTE_HINT)),
            Some(Kind::Bytes(_)) => {
                return Err(place.error("`dfa!` reads text; for bytes, use `regex_dfa!`"));
            }
            _ => {
                let what = "a language, such as `\"text\"`, `\"\"` or a name";
                return Err(self.cursor.expected_with(what, self.cursor.operand_hint()));
            }
        };
        self.cursor.at += 1;
        Ok(Expr::leaf(op, place))
    }

    fn range(&mut self, first: char) -> Result<Expr> {
        let place = self.cursor.place();
        self.cursor.at += 4;
        let read = |kind: &Kind| if let &Kind::Char(c) = kind { Some(c) } else { None };
        let (last, _) = self.cursor.take("a character in single quotes", read)?;
        if last < first {
            let message = format!(
                "the range `{first:?}..={last:?}` runs backwards\nhelp: write `{last:?}..={first:?}`"
            );
            return Err(place.error(message));
        }
        Ok(Expr::leaf(Op::Set(SymbolSet::chars(first, last)), place))
    }

    /// A path such as `Tag::Noun`.
    fn symbol(&mut self) -> Result<Expr> {
        let whole = self.cursor.path("the name of a variant")?;
        let (path, variant) = (&whole[..whole.len() - 3], whole[whole.len() - 1].clone());
        if path.is_empty() {
            return Err(variant.place.error("a symbol is a variant of an enum, as in `Tag::Noun`"));
        }
        let name: String = path.iter().map(Token::text).collect();
        if name == "Self" {
            return Err(path[0].place.error("write the name of the enum in place of `Self`"));
        }
        let types = &mut self.program.symbol_types;
        let id = types.iter().position(|known| known.name == name).unwrap_or(types.len());
        if id == types.len() {
            types.push(SymbolType { path: tokens::to_stream(path)?, name, variants: Vec::new() });
        }
        let (variants, ident) = (&mut types[id].variants, variant.to_ident()?);
        let known = variants.iter().position(|known| plain_name(known) == plain_name(&ident));
        let index = known.unwrap_or(variants.len());
        if index == variants.len() {
            variants.push(ident);
        }
        Ok(Expr::leaf(Op::Symbol(SymbolTypeId(id), index as Symbol + 1), variant.place))
    }

    fn named(&mut self) -> Result<Expr> {
        let token = self.cursor.name()?;
        let (name, place) = (plain_name(&token.text()), token.place);
        let op = if let Some(&nonterminal) = self.scope.nonterminals.get(&name) {
            Op::Nonterminal(nonterminal)
        } else if let Some(index) = self.scope.parameters.iter().position(|it| *it == name) {
            self.note_parameter(index);
            Op::Parameter(index)
        } else if let Some(&id) = self.scope.definitions.get(&name) {
            return self.call(id, &name, place);
        } else if let Some(&(name, parameters)) = BUILT_INS.iter().find(|it| it.0 == name) {
            return self.built_in(name, parameters, place);
        } else if name == "nothing" {
            Op::Nothing
        } else {
            return Err(self.unknown(name, &place));
        };
        Ok(Expr::leaf(op, place))
    }

    /// A definition, with its arguments if it has parameters.
    fn call(&mut self, id: DefinitionId, name: &str, place: Place) -> Result<Expr> {
        if self.scope.alternatives.contains(&id) {
            return Err(place.error(format!(
                "several items are named `{name}`, and a macro cannot tell which `cfg` holds\n\
                     help: put the `cfg` on whole `dfa!` invocations"
            )));
        }
        let definition = self.program.definition(id);
        // How a faulty definition is called cannot be judged.
        definition.body.as_ref().map_err(Diagnostic::clone)?;
        let (op, count, usage) = match definition.is_rewrite() {
            true => (Op::Rewrite(id), 1, "X"),
            false => (Op::Call(id), definition.parameter_count, ""),
        };
        self.note_use(id, name, &place)?;
        let mut arguments = Vec::new();
        if count > 0 {
            self.open_call(name, count..=count, usage, &place)?;
            arguments =
                self.arguments(count, |parser, index| parser.is_context_parameter(id, index))?;
            self.close_call()?;
        }
        self.node(op, arguments, place)
    }

    /// Checks the number of arguments before any is parsed, and steps into the parentheses.
    fn open_call(
        &mut self,
        name: &str,
        allowed: std::ops::RangeInclusive<usize>,
        usage: &str,
        place: &Place,
    ) -> Result<usize> {
        let mut given = 0;
        if self.cursor.eat("(") {
            let (start, mut is_fresh) = (self.cursor.at, true);
            while !self.cursor.is_done() && !self.cursor.is(")") {
                if self.cursor.is("=>") {
                    // The commas of a restriction would be miscounted; the list parser reports it.
                    given = *allowed.end();
                    break;
                }
                given += usize::from(is_fresh);
                is_fresh = self.cursor.is(",");
                self.cursor.skip_tree();
            }
            self.cursor.at = start;
        }
        if allowed.contains(&given) {
            return Ok(given);
        }
        let wanted = match (*allowed.start(), *allowed.end()) {
            (1, 1) => "1 argument".into(),
            (1, usize::MAX) => "at least 1 argument".into(),
            (least, most) if least == most => format!("{most} arguments"),
            (least, most) if least + 1 == most => format!("{least} or {most} arguments"),
            (least, most) => format!("{least} to {most} arguments"),
        };
        let hint = (!usage.is_empty()).then(|| format!("write `{name}({usage})`"));
        let help = diagnostic::help(hint.as_deref());
        Err(place.error(format!("`{name}` takes {wanted}, but is given {given}{help}")))
    }

    fn arguments(
        &mut self,
        count: usize,
        is_context: impl Fn(&Self, usize) -> bool,
    ) -> Result<Vec<Expr>> {
        let mut arguments = Vec::new();
        for index in 0..count {
            if index > 0 {
                self.cursor.expect(",")?;
            }
            let argument = |parser: &mut Self| parser.nested(Self::list_member);
            let is_context = is_context(self, index);
            arguments.push(if is_context { self.in_context(argument) } else { argument(self) }?);
        }
        Ok(arguments)
    }

    fn close_call(&mut self) -> Result<()> {
        self.cursor.eat(",");
        self.cursor.expect(")")
    }

    fn built_in(&mut self, name: &str, parameters: &str, place: Place) -> Result<Expr> {
        let count = parameters.split(',').count();
        let optional = match name {
            "ignore_case" => 1,
            "words" | "hunspell" => usize::MAX - count,
            _ => 0,
        };
        let given = self.open_call(name, count..=count + optional, parameters, &place)?;
        if parameters.starts_with('"') {
            let (text, place) = self.built_string()?;
            let op = match name {
                "one_of" => {
                    let warning = one_of::range_warning(&text, &place);
                    self.program.warnings.extend(warning.filter(|_| !self.allows_suspicious));
                    Op::Set(one_of::letters(&text, &place)?)
                }
                "regex" => Op::Regex(Regex::new(text)),
                "words" => Op::Words(text, self.list_format()?),
                "hunspell" => Op::Words(text, self.hunspell_options()?),
                _ => Op::Att(text),
            };
            return self.close_call().map(|()| Expr::leaf(op, place));
        }
        if let Some(look) = Look::named(name) {
            let operands = self.arguments(1, |_, _| true)?;
            return self.close_call().and_then(|()| self.node(Op::Context(look), operands, place));
        }
        let count = if name == "within_edits" { 1 } else { count };
        let mut operands = self.arguments(count, |_, _| false)?;
        let function = self.function(name, given)?;
        if matches!(function, Function::Contains | Function::WithinEdits(_)) {
            operands.push(self.alphabet(&place));
        }
        self.close_call()?;
        self.node(Op::Function(function), operands, place)
    }

    /// The function of this name, with any argument that is not a language.
    fn function(&mut self, name: &str, given: usize) -> Result<Function> {
        Ok(match name {
            "contains" => Function::Contains,
            "reverse" => Function::Reverse,
            "prefixes" => Function::Prefixes,
            "suffixes" => Function::Suffixes,
            "strip_prefix" => Function::StripPrefix,
            "strip_suffix" => Function::StripSuffix,
            "ignore" => Function::Ignore,
            "shuffle" => Function::Shuffle,
            "any_normal_form" => Function::AnyNormalForm,
            "ignore_case" if given == 1 => Function::IgnoreCase(CaseFolding::Simple),
            "ignore_case" => {
                self.cursor.expect(",")?;
                let is_turkish = |kind: &Kind| (*kind == Kind::Text("tr".into())).then_some(());
                self.cursor.take("`\"tr\"`, the one language with cases of its own", is_turkish)?;
                Function::IgnoreCase(CaseFolding::Turkish)
            }
            _ => {
                self.cursor.expect(",")?;
                Function::WithinEdits(self.cursor.number()?.0)
            }
        })
    }

    fn unknown(&mut self, name: String, place: &Place) -> Diagnostic {
        const LOOPS: &str =
            "help: write a repetition with `*`, or a recursive rule in `grammar { }`";
        if let Some(cause) = &self.scope.lost_names {
            return cause.clone();
        }
        let defines_it = |pair: &[Token]| {
            matches!(&pair[1].kind, Kind::Name(later) if *later == name)
                && ["let", "fn", "struct", "enum", "static", "rewrite"]
                    .contains(&pair[0].text().as_str())
        };
        let error = place.error(if self.scope.defining.as_ref() == Some(&name) {
            format!("`{name}` is defined in terms of itself, and a definition cannot be recursive\n{LOOPS}")
        } else if self.cursor.tokens[self.cursor.at..].windows(2).any(defines_it) {
            format!(
                "`{name}` is defined further down, but a statement sees only the names above it, \
                 so that definitions cannot be recursive\nhelp: move the definition of `{name}` up"
            )
        } else {
            let built_ins = BUILT_INS.iter().map(|built_in| built_in.0).chain(["nothing", "accepts", "rejects", "automaton", "grammar"]);
            let mut help = did_you_mean(&name, self.scope.names().chain(built_ins));
            if let Some(hint) = empty_word_hint(&name) {
                help = format!("\nhelp: {hint}");
            } else if help.is_empty() && name.len() > 2 && is_like_constant(&name) {
                help = format!("\nhelp: {CONSTANT}: define it here, as in `let {name} = \"..\";`");
            } else if help.is_empty() {
                help = format!("\nhelp: define it with `let`, or write text in quotes: \"{name}\"");
            }
            format!("unknown name `{name}`{help}{}", diagnostic::help(self.cursor.name_hint(&name)))
        });
        // Its other uses are the same mistake.
        // The parts around a name are none of its own.
        let id = self.define(Some(name), 0, Err(error.clone()));
        self.program.definitions[id.0].remains.clear();
        error
    }
}
