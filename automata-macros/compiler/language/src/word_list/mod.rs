//! Reads word lists as `words(..)` does.
//!
//! ```
//! use automata_compiler::word_list::{Format, decode, read};
//!
//! let text = decode(b"\xEF\xBB\xBFword,count\r\ntea,9\r\n\"salt, coarse\",2\r\n")?;
//! let csv = Format { separator: Some(",".into()), skip: 1, ..Format::default() };
//! assert_eq!(read(&text, &csv)?, ["tea", "salt, coarse"]);
//! # Ok::<(), automata_compiler::word_list::LineError>(())
//! ```

mod affix_file;
mod cells;
mod code_page;
mod conversions;
pub(crate) mod decomposed;
mod dialect;
mod dic_file;
mod fields;
mod flags;
mod format;
#[cfg(feature = "hunspell")]
pub(crate) mod hunspell;
mod lines;
mod list_file;
mod odd_rows;
mod options;
mod reader;
mod records;
mod spellings;
mod suspicion;
mod table;

pub use crate::encoding::{LineError, decode};
pub use format::Format;
pub use reader::{read, read_plain};
pub use suspicion::{Lookalike, Suspicion, suspect};

#[doc(hidden)]
pub use cells::{Cells, ValueColumn};
pub(crate) use {
    code_page::CodePage,
    conversions::Conversions,
    lines::excerpt,
    list_file::ListFile,
    options::{Expansion, Options},
    table::MISSING,
};
