//! The words that a case runs over.

use automata_benches::data;

/// The tokens of a text in order, or a shuffled list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    EnglishText,
    GermanText,
    SpanishText,
    RussianText,
    ChineseText,
    English,
    German,
    French,
    Spanish,
    Turkish,
    Dates,
    Russian,
    Ukrainian,
    Greek,
    Hebrew,
    Bengali,
    Thai,
    Korean,
}

impl Input {
    pub fn name(self) -> String {
        format!("{self:?}").replace("Text", " text")
    }

    /// One word to a line.
    pub fn load(self) -> String {
        match self {
            Self::EnglishText => data::tokens(&data::english_text()),
            Self::GermanText => data::tokens(&data::german_text()),
            Self::SpanishText => data::tokens(&data::spanish_text()),
            Self::RussianText => data::tokens(&data::russian_text()),
            Self::ChineseText => data::tokens(&data::chinese_text()),
            Self::English => data::list(data::ENGLISH),
            Self::German => data::list(data::GERMAN),
            Self::French => data::list(data::FRENCH),
            Self::Spanish => data::list(data::SPANISH),
            Self::Turkish => data::list(data::TURKISH),
            Self::Dates => data::dates(),
            Self::Russian => data::list(data::RUSSIAN),
            Self::Ukrainian => data::list(data::UKRAINIAN),
            Self::Greek => data::list(data::GREEK),
            Self::Hebrew => data::list(data::HEBREW),
            Self::Bengali => data::list(data::BENGALI),
            Self::Thai => data::list(data::THAI),
            Self::Korean => data::list(data::KOREAN),
        }
    }
}
