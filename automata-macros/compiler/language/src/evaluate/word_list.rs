//! The language of `words(..)`, and the warnings about its file.

use super::dictionary::entries::{Entries, Source, Values};
use super::evaluator::Evaluator;
use super::value::{Reads, Value};
use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::parse::program::{Expr, Function, Op, Program};
use crate::word_list::{Cells, ListFile, Options, decomposed};
use automata_engine::Dfa;

impl Evaluator<'_> {
    pub(crate) fn word_list(
        &mut self,
        path: &str,
        options: &Options,
        place: &Place,
    ) -> Result<Value> {
        let list = ListFile::open(self.files, path, options, place)?;
        let mut cells = Cells::new(&options.value);
        let (words, mut warnings) = list.read(&mut cells)?;
        let dfa = Dfa::from_words_within(words.iter().map(AsRef::as_ref).collect(), self.limits())
            .map_err(|error| too_large(path, place.build_error(error, Raise::ByAttribute)))?;
        let decomposed = decomposed::warning(&list, &words, &dfa.symbols());
        warnings.extend(decomposed.filter(|_| !is_normalised(self.program, place)));
        self.doubtful_lists.extend(warnings.into_iter().map(|warning| (place.id, warning)));
        let mut value = Value::new(dfa, Reads::Text);
        if !options.value.is_empty() {
            let source = Source { place: place.clone(), values: Values::File(path.into(), cells) };
            value.entries =
                Entries::of(source, words.into_iter().map(Box::from).zip(0..).collect());
        }
        Ok(value)
    }

    pub(crate) fn list_warning(&self, list: &Expr) -> Vec<Diagnostic> {
        let doubts = self.doubtful_lists.iter().filter(|doubt| doubt.0 == list.place.id);
        doubts.map(|(_, message)| list.place.warning(message)).collect()
    }
}

fn too_large(path: &str, limit: Diagnostic) -> Diagnostic {
    let reason = format!(
        "\na list may have {} times that many, but words that share little, such as hashes, take a \
         state for each letter\n",
        Dfa::LIST_STATES_FACTOR
    );
    limit.place.error(format!("{path}: {}", limit.message.replacen('\n', &reason, 1)))
}

/// Whether the list at this place goes into an `any_normal_form`, also by way of names and calls.
fn is_normalised(program: &Program, list: &Place) -> bool {
    // For each definition so far. One uses only those before it.
    let (mut holds_list, mut normalises) = (Vec::new(), Vec::new());
    for definition in &program.definitions {
        let is_list = |expr: &Expr| match expr.op {
            Op::Call(id) => holds_list.get(id.0) == Some(&true),
            _ => expr.place.id == list.id,
        };
        let is_normaliser = |expr: &&Expr| match expr.op {
            Op::Call(id) => normalises.get(id.0) == Some(&true),
            _ => matches!(expr.op, Op::Function(Function::AnyNormalForm)),
        };
        let expressions = || definition.body.iter().flat_map(Expr::walk);
        let normalisers: Vec<_> = expressions().filter(is_normaliser).collect();
        if normalisers.iter().flat_map(|it| &it.operands).flat_map(Expr::walk).any(is_list) {
            return true;
        }
        holds_list.push(expressions().any(is_list));
        normalises.push(!normalisers.is_empty());
    }
    false
}
