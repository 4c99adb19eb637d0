//! The entries of a Hunspell `.dic`, each with its stem and its flags.

use super::affix_file::AffixFile;
use super::dialect::records;
use super::format::Format;
use super::lines::before_comment;
use super::records::Record;
use crate::encoding::LineError;
use std::borrow::Cow;

pub(super) struct Entry<'t> {
    pub record: Record<'t>,
    pub stem: Cow<'t, str>,
    /// What follows the slash. [`AffixFile::flags`] reads it.
    pub flags: Cow<'t, str>,
    /// Whether the first entry of this stem has the flag of `FORBIDDENWORD`. Hunspell then looks at
    /// no other: it rejects "teh" after `teh/!` and `teh/S`, but accepts it in the other order.
    pub is_forbidden: bool,
}

pub(super) fn entries<'t>(
    text: &'t str,
    format: &Format,
    affixes: &AffixFile,
) -> Result<Vec<Entry<'t>>, LineError> {
    let mut entries = Vec::new();
    for record in records(text, format) {
        let record = record?;
        let (stem, flags) = (record.cell(1, format)?, written_flags(&record, format));
        if !stem.is_empty() {
            entries.push(Entry { record, stem, flags, is_forbidden: false });
        }
    }
    if let Some(flag) = affixes.forbidden() {
        mark_forbidden(&mut entries, affixes, flag);
    }
    Ok(entries)
}

/// A further slash is a flag like any other.
fn written_flags<'t>(record: &Record<'t>, format: &Format) -> Cow<'t, str> {
    let flags = match &record.fields[1..] {
        [] => "".into(),
        [flags] => flags.text.clone(),
        fields => Vec::from_iter(fields.iter().map(|field| &*field.text)).join("/").into(),
    };
    match format.comment() {
        Some(marker) => before_comment(&flags, marker).to_string().into(),
        None => flags,
    }
}

fn mark_forbidden(entries: &mut [Entry], affixes: &AffixFile, flag: &str) {
    let key = |entry: &Entry| match affixes.conversions.has_ignored(&entry.stem) {
        true => affixes.conversions.without_ignored(&entry.stem),
        false => entry.stem.to_string(),
    };
    let has_flag = |entry: &Entry| affixes.has_flag(&entry.flags, flag);
    let mut stems = Vec::from_iter(entries.iter().filter(|entry| has_flag(entry)).map(key));
    stems.sort();
    stems.dedup();
    let mut verdicts = vec![None; stems.len()];
    for entry in entries {
        if let Ok(at) = stems.binary_search(&key(entry)) {
            entry.is_forbidden = *verdicts[at].get_or_insert_with(|| has_flag(entry));
        }
    }
}
