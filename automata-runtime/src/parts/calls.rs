//! The calls of a `struct` with parts. They are inherent, since they need no import and one is `const`.

/// A constant of the user's would capture a parameter of its name, unless a function hides it.
pub fn parameter() {}

/// Defines them for a type that is `Parted`. `search` is a static of the type `searcher`, which is `Sided`,
/// and `sides` are those of a whole input. `whole` is a static with `matches` and `stream`,
/// whose stream has the last types.
///
/// rustc checks these for each item. It takes four times as long over a call that returns `impl Iterator`.
#[doc(hidden)]
#[macro_export]
macro_rules! __calls {
    ($visibility:vis $name:ident<$t:lifetime>, $text:ty, $search:ident, $sides:expr, $whole:ident: $searcher:ty, $($stream:ty),+) => {
        const _: () = {
            use $crate::__internal::{parameter as limit, parameter as replacement, parameter as start, parameter as text};

            // Only a trait's method constructs the struct, so rustc would call it dead code.
            let _: ::core::option::Option<$name<'_>>;

            impl<$t> $name<$t> {
                /// The parts of the whole text, if it matches.
                #[inline]
                #[must_use]
                $visibility fn parse(text: &$t $text) -> ::core::option::Option<Self> {
                    $crate::__internal::Parted::__split::<true>(text, $sides)
                }

                /// Whether the whole text matches.
                #[inline]
                #[must_use]
                $visibility const fn matches(text: &$text) -> ::core::primitive::bool {
                    $whole.matches(text)
                }

                /// Whether there is a match anywhere in the text. It stops as soon as it knows.
                #[inline]
                #[must_use]
                $visibility fn is_match(text: &$text) -> ::core::primitive::bool {
                    $crate::__internal::Searcher::has_match(&$search, text)
                }

                /// The match that starts first, with its parts.
                #[inline]
                #[must_use]
                $visibility fn find(text: &$t $text) -> ::core::option::Option<($crate::Match<$t>, Self)> {
                    $crate::__internal::find_at(&$search, text, 0)
                }

                /// The first match from the byte `start` on. Contexts and assertions see the text before it.
                #[inline]
                #[must_use]
                $visibility fn find_at(text: &$t $text, start: ::core::primitive::usize) -> ::core::option::Option<($crate::Match<$t>, Self)> {
                    $crate::__internal::find_at(&$search, text, start)
                }

                /// An iterator of each match in turn, without overlap, as a `(Match, Self)`.
                #[inline]
                $visibility fn find_iter(text: &$t $text) -> $crate::__internal::PartMatches<$t, Self, $searcher> {
                    $crate::__internal::find_iter(&$search, text)
                }

                /// The match that starts where the text does, with its parts.
                #[inline]
                #[must_use]
                $visibility fn longest_prefix(text: &$t $text) -> ::core::option::Option<($crate::Match<$t>, Self)> {
                    $crate::__internal::prefix(&$search, text)
                }

                /// An iterator of the text before, between and after the matches.
                #[inline]
                $visibility fn split(text: &$t $text) -> $crate::__internal::Stretches<$t, $searcher> {
                    $crate::__internal::between(&$search, text, ::core::primitive::usize::MAX)
                }

                /// As `split`, but with at most `limit` pieces, the last of which is the rest of the text.
                #[inline]
                $visibility fn splitn(text: &$t $text, limit: ::core::primitive::usize) -> $crate::__internal::Stretches<$t, $searcher> {
                    $crate::__internal::between(&$search, text, limit)
                }

                /// Starts to match one whole input that arrives in pieces.
                #[inline]
                $visibility fn stream() -> $crate::Stream<'static, $($stream),+> {
                    $whole.stream()
                }

                $crate::__with_alloc! {{
                    /// The text with each match replaced by what the closure makes of it and its parts.
                    #[inline]
                    $visibility fn replace_all<S: ::core::convert::AsRef<::core::primitive::str>>(
                        text: &$t $text,
                        replacement: impl ::core::ops::FnMut(($crate::Match<$t>, Self)) -> S,
                    ) -> $crate::__internal::Cow<$t, ::core::primitive::str> {
                        $crate::__internal::replacen(&$search, text, 0, replacement)
                    }

                    /// As `replace_all`, for the first match alone.
                    #[inline]
                    $visibility fn replace<S: ::core::convert::AsRef<::core::primitive::str>>(
                        text: &$t $text,
                        replacement: impl ::core::ops::FnMut(($crate::Match<$t>, Self)) -> S,
                    ) -> $crate::__internal::Cow<$t, ::core::primitive::str> {
                        $crate::__internal::replacen(&$search, text, 1, replacement)
                    }

                    /// As `replace_all`, for the first `limit` matches, or for all if that is 0.
                    #[inline]
                    $visibility fn replacen<S: ::core::convert::AsRef<::core::primitive::str>>(
                        text: &$t $text,
                        limit: ::core::primitive::usize,
                        replacement: impl ::core::ops::FnMut(($crate::Match<$t>, Self)) -> S,
                    ) -> $crate::__internal::Cow<$t, ::core::primitive::str> {
                        $crate::__internal::replacen(&$search, text, limit, replacement)
                    }
                } else {}}
            }
        };
    };
}
