//! The words that Hunspell accepts with a `.dic` and its `.aff`, as one language.
//!
//! | step | in |
//! |---|---|
//! | read the affixes and the entries | `affixes`, `stems` |
//! | say by their flags which affixes an entry takes, and with what outcome | `derivation`, `plans` |
//! | build the ordinary forms without listing them | `forms` |
//! | judge the few others one by one, in Hunspell's order | `analysis` |
//! | join forms to compounds, and all to one automaton | `compounds`, `listed` |
//! | add the spellings with capitals | `capitals`, `upper` |

mod affixes;
mod analysis;
mod capitals;
mod casing;
mod compounds;
mod derivation;
mod dictionary;
mod flags;
mod forms;
mod listed;
mod plans;
mod rule;
mod sources;
mod stems;
mod upper;
