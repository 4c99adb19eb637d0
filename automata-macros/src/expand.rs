//! The driver: each macro's stages, in order.

use crate::evaluate::{evaluate_pattern, evaluate_program};
use crate::files::Files;
use crate::parse::{parse_pattern, parse_program};
use crate::{emit, plan};
use proc_macro2::TokenStream;
use std::path::PathBuf;

pub fn regex_dfa(input: TokenStream) -> TokenStream {
    let expansion = parse_pattern(input).and_then(|pattern| {
        let graph = evaluate_pattern(&pattern)?;
        Ok(emit::pattern(&plan::Matcher::new(&graph, pattern.mode), pattern.mode))
    });
    expansion.unwrap_or_else(|error| error.to_tokens())
}

/// `root` is the folder that paths are relative to.
pub fn dfa(input: TokenStream, root: PathBuf) -> TokenStream {
    let mut files = Files::new(root);
    let program = parse_program(input, &mut files);
    let (languages, errors) = evaluate_program(&program, &mut files);

    let mut output: TokenStream = errors.iter().map(|error| error.to_tokens()).collect();
    for (item, language) in program.items.iter().zip(&languages) {
        output.extend(match language {
            Ok(language) => {
                emit::item(&program, item, language, &plan::ItemPlan::new(item.kind, language))
            }
            Err(error) => emit::stub(&program, item, error),
        });
    }
    output.extend(files.opened().iter().map(|path| emit::dependency(path)));
    output
}
