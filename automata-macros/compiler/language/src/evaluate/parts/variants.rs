//! The variants of an `enum` with a lifetime. Each splits its words as a `struct` with its rule would.

use super::item::has_no_parts;
use super::splits::Splits;
use super::survey::{Survey, no_such_part};
use crate::diagnostic::Result;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::value::Words;
use crate::parse::program::{Item, Parted, Preference, Variant};

pub struct PartedVariant {
    /// Its position among all variants.
    pub index: usize,
    /// It alone, as an item.
    pub item: Item,
    pub splits: Splits,
}

impl Evaluator<'_> {
    /// `form` is that of the whole `enum`, whose `scan` tells each variant the sides of its token.
    pub(in crate::evaluate) fn parted_variants(
        &mut self,
        item: &Item,
        form: &LookaroundBuilder,
    ) -> Result<Vec<PartedVariant>> {
        let Some(parted) = &item.parted else { return Ok(Vec::new()) };
        let (mut all, mut all_names) = (Vec::new(), Vec::new());
        for (index, variant) in item.variants.iter().enumerate() {
            let parts =
                Survey::new(self.program, variant.language).of_definition(variant.language)?;
            let names = Vec::from_iter(parts.into_iter().map(|part| part.name));
            if names.is_empty() {
                if let Some((place, option)) = variant.preferences.first() {
                    return Err(place.error(format!(
                        "`{}` says how parts choose, and `{}` has none",
                        option.keyword(),
                        variant.name
                    )));
                }
                continue;
            }
            let (alone, value) =
                (alone(item, parted, variant, &names), self.required(variant.language)?);
            let own = alone.parted.as_ref().unwrap_or(parted);
            let splits = self.splits(&alone, own, &Words::Built(value), Some(form))?.0;
            all_names
                .extend(Vec::from_iter(names.into_iter().filter(|name| !all_names.contains(name))));
            all.push(PartedVariant { index, item: alone, splits });
        }
        if all.is_empty() {
            return Err(has_no_parts(item));
        }
        match parted.preferences.named.iter().find(|it| !all_names.contains(&it.0)) {
            Some((name, place, _)) => {
                Err(place.error(no_such_part(&format!("`{}`", item.name), name, &all_names)))
            }
            None => Ok(all),
        }
    }
}

/// It has its own options, or else those of the `enum` that bear on the `names` of its parts.
fn alone(item: &Item, parted: &Parted, variant: &Variant, names: &[String]) -> Item {
    let mut preferences = variant.preferences.clone();
    if preferences.first().is_none() {
        preferences = parted.preferences.clone();
        preferences.named.retain(|it| names.contains(&it.0));
        // As in a `struct` with any option, the parts that nothing covers are longest.
        if let (None, Some((place, _))) = (preferences.first(), parted.preferences.first()) {
            preferences.all = Some((place.clone(), Preference::Longest));
        }
    }
    Item {
        attributes: Default::default(),
        visibility: Default::default(),
        name: variant.name.clone(),
        place: variant.place.clone(),
        language: variant.language,
        variants: Vec::new(),
        parted: Some(Parted { lifetime: parted.lifetime.clone(), preferences, forms: None }),
        value_type: None,
        ..*item
    }
}
