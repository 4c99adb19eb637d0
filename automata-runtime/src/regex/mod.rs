//! The API of the `regex` crate, for patterns that are compiled with the program.
//!
//! ```
//! use automata_runtime::regex; // the module and the macro
//!
//! static DATE: &regex::Regex = regex!(r"(\d{4})-(?<month>\d\d)");
//!
//! assert_eq!(&DATE.captures("in 2026-12").unwrap()[1], "2026");
//! assert_eq!(DATE.replace_all("2026-12", "$month/$1"), "12/2026");
//! ```
//!
//! The names, signatures and answers are those of version 1.13 of that crate. There is no `Regex::new`,
//! builder or `RegexSet`. [Porting](crate::manual::porting) says what else differs.

mod api;
pub mod bytes;
pub(crate) mod compiled;
mod gate;
mod groups;
mod haystack;
pub(crate) mod pike;
pub(crate) mod registers;
mod slots;
#[cfg(feature = "lean-alloc")]
mod template;

#[doc(inline)]
pub use crate::__regex as regex;
pub use api::*;

/// A `&'static Regex`, as a constant expression, from a string literal or a `concat!` of literals.
///
/// Every pattern that the `regex` crate accepts compiles. Flags go in the pattern.
///
/// ```
/// use automata_runtime::regex::{Regex, regex};
///
/// const RULES: [(&Regex, &str); 2] = [(regex!("(?i)([^aeiou])y$"), "${1}ies"), (regex!("$"), "s")];
///
/// let (rule, plural) = RULES.iter().find(|rule| rule.0.is_match("city")).unwrap();
/// assert_eq!(rule.replace("city", *plural), "cities");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __regex {
    ($($pattern:tt)*) => { $crate::__internal::compile_regex!($crate text $($pattern)*) };
}

/// What `api` needs to know of this half.
mod half {
    pub type Haystack = str;

    /// The field by which a match shows its text.
    pub const SHOWN: &str = "string";

    pub fn shown(text: &str) -> impl core::fmt::Debug {
        text
    }

    #[cfg(feature = "lean-alloc")]
    pub type Owned = alloc::string::String;

    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub fn append(to: &mut Owned, text: &str) {
        to.push_str(text);
    }
}

impl<'h> Match<'h> {
    /// The text that matched.
    #[inline]
    pub fn as_str(&self) -> &'h str {
        (*self).into()
    }
}
