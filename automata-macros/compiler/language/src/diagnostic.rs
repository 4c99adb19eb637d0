//! Errors and warnings, and where they point.

use automata_engine::{Error, HIGHEST_MAX_STATES, MAX_NESTING};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use std::rc::Rc;

pub type Result<T> = std::result::Result<T, Diagnostic>;

/// Where a token stands.
#[derive(Clone, Debug)]
pub struct Place {
    /// Tells the tokens of one invocation apart, which spans cannot.
    pub id: usize,
    /// The token, or for one in an included file, the path in the `include`.
    pub span: Span,
    /// The path, line and column within an included file.
    pub in_file: Option<(Rc<str>, usize, usize)>,
}

impl Place {
    pub fn call_site() -> Self {
        Self { id: usize::MAX, span: Span::call_site(), in_file: None }
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        let message = message.into().into();
        Diagnostic {
            place: self.clone(),
            message,
            is_warning: false,
            is_past_limit: false,
            rejected: None,
        }
    }

    /// A rule that compiles, but is unlikely to mean what its author wants.
    pub fn warning(&self, message: impl Into<String>) -> Diagnostic {
        self.bare_warning(message.into() + "\nhelp: if it is meant, add `#[dfa(allow_suspicious)]`")
    }

    /// A warning of `regex_dfa!`, which takes no attributes.
    pub fn bare_warning(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic { is_warning: true, ..self.error(message) }
    }

    pub fn too_deep(&self) -> Diagnostic {
        self.error(format!(
            "this nests more deeply than the limit `max_nesting` = {MAX_NESTING}\n\
             help: the limit holds for each statement: to go deeper, name inner parts with `let`"
        ))
    }

    /// An error of the engine, raised while building what stands here.
    pub fn build_error(&self, error: Error, raise: Raise) -> Diagnostic {
        let max_states = match error {
            Error::Syntax { message, .. } => return self.error(message),
            Error::TooManyStates { max_states, .. } | Error::TooMuchWork { max_states, .. } => {
                max_states
            }
            _ => return self.error(error.to_string()),
        };
        self.past_limit(&error.to_string(), max_states, raise)
    }

    /// An error that says how to raise `max_states`.
    pub fn past_limit(&self, message: &str, max_states: usize, raise: Raise) -> Diagnostic {
        let higher = (max_states * 4).clamp(1000, HIGHEST_MAX_STATES);
        let how = match raise {
            _ if higher == max_states || matches!(raise, Raise::Never) => {
                "split the pattern: this limit goes no higher".into()
            }
            Raise::ByArgument => {
                format!("raise it with `regex_dfa!(\"...\", max_states = {higher})`")
            }
            _ => format!(
                "raise it with `#[dfa(max_states = {higher})]` on the item, \
                 or `#![dfa(max_states = {higher})]` at the top"
            ),
        };
        Diagnostic { is_past_limit: true, ..self.error(format!("{message}\nhelp: {how}")) }
    }
}

/// The span for a name that is not written there, such as one from an included file. An editor
/// still goes to that token, but takes the name for the macro's own, and writes no new one over it.
pub fn unrenamable(span: Span) -> Span {
    span.resolved_at(Span::mixed_site())
}

/// A line of help to add to a message, or nothing.
pub fn help(hint: Option<&str>) -> String {
    hint.map(|hint| format!("\nhelp: {hint}")).unwrap_or_default()
}

/// How the macro in use takes a higher limit.
#[derive(Clone, Copy)]
pub enum Raise {
    ByArgument,
    ByAttribute,
    Never,
}

/// One mistake. Whatever depends on a faulty definition fails with a copy of its diagnostic, and
/// copies are reported once.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub place: Place,
    pub message: Rc<str>,
    pub is_warning: bool,
    pub is_past_limit: bool,
    /// A literal that the compiler has rejected itself, such as `"\w"`. It is the error, then.
    rejected: Option<Literal>,
}

impl PartialEq for Diagnostic {
    fn eq(&self, other: &Self) -> bool {
        self.place.id == other.place.id && self.message == other.message
    }
}

impl Diagnostic {
    /// The same fault, in a literal that the compiler has reported already.
    pub fn in_rejected(self, literal: Literal) -> Self {
        Self { rejected: Some(literal), ..self }
    }

    /// The error as a type. Neither rustc nor rust-analyzer says more about code that depends on it.
    ///
    /// To both, a `compile_error!` in the place of a type is just `()`. To rustc, an array of that
    /// length is in error. To rust-analyzer, the `Item` of what is no iterator is unknown.
    pub fn to_type(&self) -> TokenStream {
        let error =
            self.rejected.as_ref().map_or_else(|| self.to_item(), ToTokens::to_token_stream);
        quote!(<[(); #error] as ::core::iter::Iterator>::Item)
    }

    pub fn to_item(&self) -> TokenStream {
        if self.rejected.is_some() {
            return TokenStream::new();
        }
        let Place { span, in_file, .. } = &self.place;
        let mut message = Literal::string(&match in_file {
            Some((path, line, column)) => format!("{path}:{line}:{column}: {}", self.message),
            None => self.message.to_string(),
        });
        message.set_span(*span);
        if self.is_warning {
            // Stable Rust has no call for a macro to warn with, but using a deprecated item warns.
            let name = Ident::new("SUSPICIOUS_RULE", *span);
            return quote! {
                const _: () = {
                    #[deprecated(note = #message)]
                    const #name: () = ();
                    #name
                };
            };
        }
        // The span may be of edition 2015, where `::core` names nothing.
        quote_spanned!(*span=> compile_error! { #message })
    }
}

/// An expression that fits anywhere, made of a type that is [in error](Diagnostic::to_type).
pub fn any_value(erroneous: &TokenStream) -> TokenStream {
    quote!(<#erroneous>::VALUE)
}
