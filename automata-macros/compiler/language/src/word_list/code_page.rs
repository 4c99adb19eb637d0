//! The encodings that a file does not mark, and that someone has to name.

use crate::encoding::{LineError, line_after};
use decoding::Encoding;

#[derive(Clone)]
pub struct CodePage {
    /// As it was written.
    pub name: String,
    encoding: Encoding,
}

impl CodePage {
    /// The encoding with this name on the web or in Hunspell, or why there is none.
    pub fn named(name: &str) -> Result<Self, String> {
        Ok(Self { name: name.into(), encoding: decoding::find(name)? })
    }

    pub fn decode(&self, bytes: &[u8]) -> Result<String, LineError> {
        decoding::decode(self.encoding, bytes).map_err(|before| LineError {
            line: line_after(&before),
            message: format!(
                "this line is not valid {}\nhelp: name the file's own encoding, or save it as UTF-8",
                self.name
            ),
        })
    }
}

#[cfg(feature = "encodings")]
mod decoding {
    pub type Encoding = &'static encoding_rs::Encoding;

    pub fn find(name: &str) -> Result<Encoding, String> {
        // Two names are Hunspell's own.
        let label = name.to_ascii_lowercase().replace("tis620-2533", "tis-620");
        let label = label.trim_start_matches("microsoft-");
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            format!(
                "the encoding {name:?} is unknown\n\
                 help: the names are those of the web, such as \"windows-1252\" and \"shift_jis\""
            )
        })
    }

    /// The text, or as much as comes before a fault. A byte-order mark overrules the encoding.
    pub fn decode(encoding: Encoding, bytes: &[u8]) -> Result<String, String> {
        let mut decoder = encoding.new_decoder();
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.expect("the size of a file is limited"));
        match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
            encoding_rs::DecoderResult::InputEmpty => Ok(text),
            _ => Err(text),
        }
    }
}

#[cfg(not(feature = "encodings"))]
mod decoding {
    #[derive(Clone, Copy)]
    pub enum Encoding {}

    pub fn find(name: &str) -> Result<Encoding, String> {
        Err(format!(
            "the encoding {name:?} needs the feature `encodings`\n\
             help: add `features = [\"encodings\"]` to `automata-macros` in your `Cargo.toml`"
        ))
    }

    pub fn decode(encoding: Encoding, _: &[u8]) -> Result<String, String> {
        match encoding {}
    }
}
