//! All the rules of a file, by name.

use super::edition::Edition;
use super::invocations::{self, Invocation, Scope};
use super::message::{Error, Message};
use super::rewrite::Rewrite;
use super::rule::{Rule, Summary};
use super::rule_set::RuleSet;
use super::rust_tokens::check_file;
use super::source::Source;
use automata_codegen::emit::Shared;
use automata_codegen::expand::item_code;
use automata_engine::formats::lexer::tokenize;
use automata_language::evaluate::Purpose;
use automata_language::parse::did_you_mean;
use automata_language::parse::program::DefinitionId;
use automata_runtime::Dfa;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use unicode_normalization::UnicodeNormalization;

/// The `let`s and items of a `.dfa` file, or of the `dfa!` invocations in Rust source.
///
/// A build script can draw the very rules that its program runs:
///
/// ```no_run
/// let rules = automata_compiler::Rules::from_file("src/lib.rs")?;
/// let folder = std::env::var("OUT_DIR")?;
/// std::fs::write(format!("{folder}/harmony.dot"), rules.get("harmony")?.to_dot())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Paths inside the file are relative to the nearest `Cargo.toml` above it, or else to its folder.
pub struct Rules {
    source: Source,
    rule_sets: Vec<RuleSet>,
}

/// Whether `assert` statements are checked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assertions {
    /// One that fails is an error, as in a build.
    Check,
    /// They are only parsed, so that the rule behind a failing one can be examined.
    Skip,
}

/// The code that one invocation becomes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expansion {
    /// The inline modules around the invocation, outermost first.
    pub modules: Vec<String>,
    /// The `#[cfg(..)]` attributes that it stands under.
    pub conditions: Vec<String>,
    /// The head of the `impl` block that its items belong in, such as `impl<T> Word<T>`.
    pub implementation: Option<String>,
    /// Its items.
    pub code: proc_macro2::TokenStream,
}

impl Rules {
    /// Reads and checks a file as a build would. In a build script, it also tells Cargo to run the
    /// script again when this file changes, or a file or an environment variable that it names.
    ///
    /// That turns off Cargo's default, which is to run the script again when any file of the
    /// package changes. So print `cargo::rerun-if-changed` for whatever else the script reads, or
    /// keep the default with [`read`](Self::read).
    ///
    /// # Errors
    ///
    /// Every error that a build would report, each with its file, line and column.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        let rules = Self::read(path, Assertions::Check)?;
        // Cargo sets `OUT_DIR` for programs and tests too, but the others for build scripts alone.
        if ["OUT_DIR", "TARGET", "HOST"].iter().all(|name| std::env::var_os(name).is_some()) {
            // What the script writes itself is always newer than its start, and would rerun it for ever.
            let own = std::env::var_os("OUT_DIR").unwrap_or_default();
            for file in rules.files().iter().filter(|file| !file.starts_with(&own)) {
                println!("cargo::rerun-if-changed={}", file.display());
            }
            for name in rules.rule_sets.iter().flat_map(|rule_set| &rule_set.variables) {
                println!("cargo::rerun-if-env-changed={name}");
            }
        }
        Ok(rules)
    }

    /// Reads a file, and never prints.
    ///
    /// # Errors
    ///
    /// As for [`from_file`](Self::from_file).
    pub fn read(path: impl AsRef<Path>, assertions: Assertions) -> Result<Self, Error> {
        let source = Source::read(path.as_ref())?;
        let compile =
            |invocation| RuleSet::new(&source, invocation, assertions == Assertions::Check);
        let rule_sets = invocations_of(&source)?.into_iter().map(compile).collect();
        let rules = Self { source, rule_sets };
        let mut diagnostics = rules.rule_sets.iter().flat_map(|rule_set| &rule_set.diagnostics);
        if diagnostics.any(|diagnostic| !diagnostic.is_warning) {
            return Err(Error { messages: rules.messages() });
        }
        Ok(rules)
    }

    /// The automaton of an item, or of a `let` without parameters.
    ///
    /// # Errors
    ///
    /// As for [`rule`](Self::rule) and [`Rule::to_dfa`].
    pub fn get(&self, name: &str) -> Result<Dfa, Error> {
        self.rule(name)?.to_dfa()
    }

    /// The rule of this name. Within an invocation, a later definition hides an earlier one. Among
    /// several invocations, `module::name` or `name:LINE` picks one.
    ///
    /// # Errors
    ///
    /// The name is unknown, has parameters, or means different rules in different invocations.
    pub fn rule(&self, name: &str) -> Result<Rule<'_>, Error> {
        let candidates = self.candidates(name);
        let &(rule_set, id) = candidates.first().ok_or_else(|| self.unknown(name))?;
        let meaning = |&(rule_set, id): &(&RuleSet, DefinitionId)| {
            rule_set.evaluate(id, |evaluator| Some(evaluator.value(id)?.dfa))
        };
        if candidates[1..].iter().any(|other| meaning(other) != meaning(&(rule_set, id))) {
            return Err(self.ambiguous(name, &candidates));
        }
        Rule::new(&self.source, rule_set, id)
    }

    /// The `rewrite` of this name, which is picked as for [`rule`](Self::rule).
    ///
    /// # Errors
    ///
    /// The name is unknown, is no `rewrite`, or stands in several invocations.
    pub fn rewrite(&self, name: &str) -> Result<Rewrite<'_>, Error> {
        let candidates = self.candidates(name);
        let (rule_set, id) = match candidates[..] {
            [] => return Err(self.unknown(name)),
            [only] => only,
            _ => return Err(self.ambiguous(name, &candidates)),
        };
        let program = &rule_set.program;
        let Some(Purpose::Rewrite(cascade, _)) = rule_set.item(id).map(|item| &item.1.purpose)
        else {
            let text = format!(
                "`{name}` is no `rewrite`\nhelp: to try words on a language, use `automata match`"
            );
            return Err(self.source.error(&program.definition(id).place.error(text)));
        };
        Ok(Rewrite { program, id, cascade })
    }

    /// Every `let` and item with its size, in order.
    pub fn summaries(&self) -> Vec<Summary> {
        let summary = |(rule_set, id, name)| {
            Summary::new(&self.source, rule_set, id, path_of(rule_set, name))
        };
        self.definitions().map(summary).collect()
    }

    /// The rules that compile, but are unlikely to mean what was intended.
    pub fn warnings(&self) -> Vec<Message> {
        self.messages()
    }

    /// Every error and warning. Rules that could be read have only warnings.
    fn messages(&self) -> Vec<Message> {
        let mut messages = Vec::new();
        for diagnostic in self.rule_sets.iter().flat_map(|rule_set| &rule_set.diagnostics) {
            // Several invocations may include one file.
            let message = self.source.message(diagnostic);
            if !messages.contains(&message) {
                messages.push(message);
            }
        }
        messages
    }

    /// The file that was given, and those that it names in `include`, `words` and `att`.
    pub fn files(&self) -> Vec<PathBuf> {
        let named: BTreeSet<_> =
            self.rule_sets.iter().flat_map(|rule_set| &rule_set.opened).collect();
        [&self.source.path].into_iter().chain(named).cloned().collect()
    }

    /// The code of each invocation, for one file of Rust.
    ///
    /// # Errors
    ///
    /// Two items in one module have the same name, as they may in the bodies of two functions.
    pub fn expand(&self) -> Result<Vec<Expansion>, Error> {
        let (mut expansions, mut taken) = (Vec::new(), BTreeSet::new());
        for rule_set in &self.rule_sets {
            let Scope { modules, conditions, implementation } = rule_set.scope.clone();
            let (mut code, mut shared) = (proc_macro2::TokenStream::new(), Shared::default());
            for (item, language) in rule_set.items() {
                let is_always = conditions.is_empty() && item.attributes.conditions.is_empty();
                let name = (implementation.clone(), path_of(rule_set, &item.name.to_string()));
                if is_always && !taken.insert(name) {
                    return Err(self.source.error(&item.place.error(format!(
                        "an earlier invocation also has an item named `{}`, and one module cannot \
                         hold both\nhelp: rename one, or move its invocation into a `mod`",
                        item.name
                    ))));
                }
                let item = item_code(&rule_set.program, item, language, &mut shared);
                code.extend(item.map_err(|error| self.source.error(&error))?);
            }
            code.extend([shared.into_code(), rule_set.other_code()]);
            expansions.push(Expansion { modules, conditions, implementation, code });
        }
        Ok(expansions)
    }

    fn definitions(&self) -> impl Iterator<Item = (&RuleSet, DefinitionId, &str)> {
        self.rule_sets
            .iter()
            .flat_map(|rule_set| rule_set.names().map(move |(id, name)| (rule_set, id, name)))
    }

    /// What a name may mean: of each invocation its last such definition, or all the items that
    /// share it under different `cfg`s. A whole path counts before the end of one.
    fn candidates(&self, wanted: &str) -> Vec<(&RuleSet, DefinitionId)> {
        let numbered =
            wanted.rsplit_once(':').and_then(|(path, line)| Some((path, line.parse().ok()?)));
        let (path, line) = numbered.map_or((wanted, None), |(path, line)| (path, Some(line)));
        let path: String = path.replace("r#", "").nfc().collect();
        let mut found: Vec<(&RuleSet, DefinitionId, bool)> = Vec::new();
        for (rule_set, id, name) in self.definitions() {
            let full = path_of(rule_set, name).replace("r#", "");
            let is_named = full == path || full.ends_with(&format!("::{path}"));
            if is_named && line.is_none_or(|line| line_of(rule_set, id) == line) {
                let are_items =
                    |earlier| rule_set.item(earlier).is_some() && rule_set.item(id).is_some();
                found.retain(|&(other, earlier, _)| {
                    !std::ptr::eq(other, rule_set) || are_items(earlier)
                });
                found.push((rule_set, id, full == path));
            }
        }
        let has_whole_path = found.iter().any(|found| found.2);
        found.into_iter().filter(|it| it.2 == has_whole_path).map(|it| (it.0, it.1)).collect()
    }

    fn unknown(&self, name: &str) -> Error {
        const MAX_LISTED: usize = 30;
        let names: BTreeSet<_> = self.definitions().map(|(.., name)| name).collect();
        let mut help = did_you_mean(name, names.iter().copied());
        if help.is_empty() && (1..=MAX_LISTED).contains(&names.len()) {
            help = format!("\nhelp: it has `{}`", Vec::from_iter(names).join("`, `"));
        }
        Error::new(format!("{} has no rule named `{name}`{help}", self.source.path.display()), None)
    }

    fn ambiguous(&self, name: &str, candidates: &[(&RuleSet, DefinitionId)]) -> Error {
        let exact = |&(rule_set, id): &(&RuleSet, DefinitionId)| {
            let path =
                path_of(rule_set, rule_set.program.definition(id).name.as_deref().unwrap_or(name));
            let is_enough = self.candidates(&path).len() == 1;
            if is_enough { path } else { format!("{path}:{}", line_of(rule_set, id)) }
        };
        let choices = candidates.iter().map(exact).collect::<Vec<_>>().join("` or `");
        let (rule_set, id) = candidates[1];
        let text =
            format!("several different rules are named `{name}`\nhelp: pick one as `{choices}`");
        self.source.error(&rule_set.program.definition(id).place.error(text))
    }
}

/// It lists the names; the automata would fill pages.
impl std::fmt::Debug for Rules {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let names: Vec<_> =
            self.definitions().map(|(rule_set, _, name)| path_of(rule_set, name)).collect();
        f.debug_struct("Rules").field("path", &self.source.path).field("names", &names).finish()
    }
}

fn path_of(rule_set: &RuleSet, name: &str) -> String {
    rule_set.scope.modules.iter().map(String::as_str).chain([name]).collect::<Vec<_>>().join("::")
}

fn line_of(rule_set: &RuleSet, id: DefinitionId) -> usize {
    rule_set.program.definition(id).place.in_file.as_ref().map_or(0, |&(_, line, _)| line)
}

/// A `.rs` file is Rust, and so is any other but a `.dfa` file if it has an invocation.
fn invocations_of(source: &Source) -> Result<Vec<Invocation>, Error> {
    let has_extension =
        |it| source.path.extension().is_some_and(|found| found.eq_ignore_ascii_case(it));
    let as_rules = || vec![Invocation { text: source.text.clone(), scope: Scope::default() }];
    if has_extension("dfa") {
        return Ok(as_rules());
    }
    let edition = Edition::of(&source.root);
    let located = |error| match error {
        automata_engine::Error::Syntax { line, column, message, .. } => {
            Error::new(message, Some(source.at(line, column)))
        }
        other => Error::new(other.to_string(), None),
    };
    let found = invocations::find(&source.text, edition);
    let has_none =
        || found.as_ref().map_or_else(|_| tokenize(&source.text).is_err(), Vec::is_empty);
    if !has_extension("rs") && has_none() {
        return Ok(as_rules());
    }
    let (found, path) = (found.map_err(located)?, source.path.display());
    if found.is_empty() {
        let text = format!(
            "{path} has no `dfa!` invocation\nhelp: give the file that holds the rules; \
             `regex_dfa!` and `macro_rules!` templates are not read"
        );
        return Err(Error::new(text, None));
    }
    let not_utf8 = || Error::new(format!("{path} is UTF-16, and Rust source must be UTF-8"), None);
    check_file(source.as_rust.as_ref().ok_or_else(not_utf8)?, edition).map_err(located)?;
    Ok(found)
}
