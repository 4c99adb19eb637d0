//! The same API for any bytes, as in `regex::bytes`.
//!
//! ```
//! use automata_runtime::regex;
//!
//! let found = regex::bytes::regex!(r"(?-u)\xff\w+").find(b"..\xffab").unwrap();
//! assert_eq!(found.as_bytes(), b"\xffab");
//! ```

#[path = "api/mod.rs"]
#[allow(clippy::duplicate_mod, reason = "both halves get types of their own from one source")]
mod api;

#[doc(inline)]
pub use crate::__bytes_regex as regex;
pub use api::*;

/// A `&'static bytes::Regex`, as a constant expression, from a string literal or a `concat!` of literals.
///
/// Unicode is on until `(?-u)`, after which the pattern may match bytes that are no UTF-8.
#[doc(hidden)]
#[macro_export]
macro_rules! __bytes_regex {
    ($($pattern:tt)*) => { $crate::__internal::compile_regex!($crate bytes $($pattern)*) };
}

/// What `api` needs to know of this half.
mod half {
    use core::fmt;

    pub type Haystack = [u8];

    /// The field by which a match shows its text.
    pub const SHOWN: &str = "bytes";

    /// As a string, with an escape for each byte that is no character.
    pub fn shown(bytes: &[u8]) -> impl fmt::Debug {
        struct Shown<'a>(&'a [u8]);

        impl fmt::Debug for Shown<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("\"")?;
                for chunk in self.0.utf8_chunks() {
                    chunk.valid().chars().try_for_each(|letter| match letter {
                        '\x01'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x19' | '\x7f' => {
                            write!(f, "\\x{:02x}", letter as u8)
                        }
                        _ => write!(f, "{}", letter.escape_debug()),
                    })?;
                    write!(f, "{}", chunk.invalid().escape_ascii())?;
                }
                f.write_str("\"")
            }
        }

        Shown(bytes)
    }

    #[cfg(feature = "lean-alloc")]
    pub type Owned = alloc::vec::Vec<u8>;

    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub fn append(to: &mut Owned, bytes: &[u8]) {
        to.extend_from_slice(bytes);
    }
}

impl<'h> Match<'h> {
    /// The bytes that matched.
    #[inline]
    pub fn as_bytes(&self) -> &'h [u8] {
        (*self).into()
    }
}

#[cfg(feature = "lean-alloc")]
api::templates!([const N: usize] &[u8; N], [const N: usize] [u8; N]);
