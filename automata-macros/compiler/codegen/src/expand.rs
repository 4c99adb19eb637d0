//! The driver: each macro's stages, in order.

use crate::emit::{self, Items, Shared};
use crate::item_plan::ItemPlan;
use automata_engine::regex::{Haystack, Regex};
use automata_language::check::{Evaluation, evaluate_program, pattern_warnings};
use automata_language::diagnostic::{Diagnostic, Raise, Result, any_value};
use automata_language::evaluate::{Fault, Language};
use automata_language::evaluate::{evaluate_pattern, evaluator::Evaluator};
use automata_language::files::Files;
use automata_language::parse::program::{Item, Program};
use automata_language::parse::{parse_pattern, parse_program, parse_regex};
use automata_plan::regex::RegexPlan;
use automata_plan::whole::matcher::Matcher;
use proc_macro2::TokenStream;
use std::path::PathBuf;

pub fn regex_dfa(input: TokenStream) -> TokenStream {
    let expansion = parse_pattern(input).and_then(|pattern| {
        let dfa = evaluate_pattern(&pattern)?;
        let code = emit::pattern(&Matcher::new(&dfa, pattern.mode), pattern.mode);
        let warnings: TokenStream =
            pattern_warnings(&pattern).iter().map(|w| w.to_item()).collect();
        Ok(if warnings.is_empty() { code } else { quote::quote!({ #warnings #code }) })
    });
    expansion.unwrap_or_else(|error| any_value(&error.to_type()))
}

/// The input is the path of the runtime, `text` or `bytes`, and then what the user gave to `regex!`.
pub fn regex(input: TokenStream) -> TokenStream {
    let mut trees = input.into_iter();
    let (runtime, half) = (trees.next(), trees.next());
    let haystack = if half.is_some_and(|it| it.to_string() == "bytes") {
        Haystack::Bytes
    } else {
        Haystack::Text
    };
    let expansion = parse_regex(trees.collect()).and_then(|(source, place)| {
        let code = Regex::parse(&source, haystack).and_then(|regex| {
            Ok(emit::regex(&quote::quote!(#runtime), &source, &regex, &RegexPlan::new(&regex)?))
        });
        code.map_err(|error| place.build_error(error, Raise::Never))
    });
    expansion.unwrap_or_else(|error| any_value(&error.to_type()))
}

/// `root` is the folder that paths are relative to. If it is empty, they are to the working directory.
pub fn dfa(input: TokenStream, root: PathBuf) -> TokenStream {
    let mut files = Files::new(root);
    let mut code = TokenStream::new();
    for program in parse_program(input, &mut files) {
        let (items, diagnostics) = compile(&program, &mut files);
        code.extend(emit::output(&program, items, &diagnostics, &files));
    }
    code
}

/// The code of each item, and every error and warning.
pub fn compile(program: &Program, files: &mut Files) -> (Items, Vec<Diagnostic>) {
    let Evaluation { languages, mut diagnostics } =
        evaluate_program(&mut Evaluator::new(program, files));

    let (mut items, mut shared) = (Vec::new(), Shared::default());
    for (item, language) in program.items.iter().zip(&languages) {
        let code = language.as_ref().map_err(Fault::clone).and_then(|language| {
            item_code(program, item, language, &mut shared).map_err(|error| {
                diagnostics.extend((!diagnostics.contains(&error)).then(|| error.clone()));
                Fault { error, reads: Some(language.reads) }
            })
        });
        items.push(code);
    }
    ((items, shared), diagnostics)
}

/// The last two stages, for one item.
pub fn item_code(
    program: &Program,
    item: &Item,
    language: &Language,
    shared: &mut Shared,
) -> Result<TokenStream> {
    let mut plan = ItemPlan::new(language)?;
    // A path that the user gave may mean nothing inside a module.
    if program.runtime.as_ref().is_none_or(|path| path.to_string().starts_with("::")) {
        plan.prefer_standard_kinds();
    }
    Ok(emit::item(program, item, language, &plan, shared))
}

#[cfg(test)]
mod tests {
    use quote::quote;

    /// The snapshot is there to be read, and shows any change to the code in review. Its behaviour
    /// is tested elsewhere. `SNAPSHOT=overwrite` rewrites it.
    #[test]
    fn a_small_pattern_expands_to_the_same_readable_match() {
        let expansion = super::regex_dfa(quote!("[a-z]+(ing|ed)"));
        let file = syn::parse2(quote!(const IS_INFLECTED: fn(&str) -> bool = #expansion;)).unwrap();
        let (text, path) = (
            prettyplease::unparse(&file),
            concat!(env!("CARGO_MANIFEST_DIR"), "/../../../docs/expansion.rs"),
        );
        if std::env::var_os("SNAPSHOT").is_some() {
            std::fs::write(path, &text).unwrap();
        }
        assert_eq!(text, std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"));
    }
}
