//! Holds generated code to independent engines: `regex` and regex-automata's PikeVM.

mod cases;
pub mod compatible;
mod fields;
mod first;
mod long_inputs;
mod oracle;
mod samples;

pub use cases::{ByteCase, ContextCase, EnumCase, PartsCase, TextCase, spans_of_tokens};
pub use fields::{Field, Kind};
pub use first::{FirstCase, check_first_tokens};
pub use long_inputs::{faulty_letters, long_bytes, long_texts};
pub use oracle::{Observed, Oracle, middle};
pub use samples::{samples, text_samples};
