//! The plan of a `static` item, and of the typed parts that read one by its slots.

use automata_engine::{Budget, Dfa, Keyed};
use automata_language::diagnostic::Result;
use automata_language::evaluate::Dictionary;
use automata_language::evaluate::dictionary::entries::Listing;
use automata_language::evaluate::dictionary::{columns::Columns, slots::Slots};
use automata_language::evaluate::parts::{keys::Domain, marks::Surfaces, splits::Values};
use automata_plan::dictionary::{LexiconTables, TooLarge};

pub struct DictionaryPlan {
    pub lexicon: LexiconTables,
    /// A `Set` has none.
    pub values: Option<(Slots, Columns)>,
}

pub struct SlotsPlan {
    /// A slot of the `Map` for each of its different values.
    pub of_values: Vec<u64>,
    /// Under a `rewrite`, the dictionary of the part's surfaces. Each row is the position of a value.
    pub surfaces: Option<(LexiconTables, Slots)>,
}

impl DictionaryPlan {
    /// Fails if the words are too many, or if one lacks a value of the right type.
    pub fn new(words: &Dfa, item: &Dictionary) -> Result<Self> {
        let lexicon = LexiconTables::new(words, item.entries.folding, item.max_edges());
        let lexicon = lexicon.map_err(|cause| match cause {
            TooLarge::Infinite => item.error(
                "has infinitely many words, and a dictionary lists them all\n\
                 help: bound its repetitions, as in `X{1,8}`, or write a `fn` item\n\
                 help: for `hunspell(..)`, write `compounds = false`",
            ),
            TooLarge::Words => item.error(
                "has 2³² words or more, which a dictionary cannot number\n\
                 help: `ignore_case` adds no words if it stands around the whole right side\n\
                 help: a `fn` item matches any number of words",
            ),
            TooLarge::Edges => item.too_many_edges(),
            TooLarge::Cell => item.error(
                "has too many words for so many different letters\n\
                 help: split it, or write a `fn` item",
            ),
        })?;
        let Some(value_type) = &item.value_type else { return Ok(Self { lexicon, values: None }) };
        let slots = Slots::new(&lexicon.view(), item)?;
        let columns = Columns::new(&slots, value_type)?;
        Ok(Self { lexicon, values: Some((slots, columns)) })
    }
}

impl SlotsPlan {
    pub fn of_parts(values: &Values) -> Result<Vec<Option<Self>>> {
        let plan = |(part, domain): (usize, &Option<Domain>)| {
            domain.as_ref().map_or(Ok(None), |domain| Self::new(domain, values.surfaces.get(part)))
        };
        values.domains.iter().enumerate().map(plan).collect()
    }

    fn new(domain: &Domain, surfaces: Option<&Surfaces>) -> Result<Option<Self>> {
        // A text is its own key, so `forms` alone needs no slot.
        let Some((map, words, firsts)) =
            domain.map.as_ref().filter(|_| surfaces.is_some() || !domain.is_text)
        else {
            return Ok(None);
        };
        let (slots, _) = DictionaryPlan::new(words, map)?.values.expect("a `Set` has no domain");
        let (mut places, numbers) =
            (Keyed::default(), |slot: &(usize, usize)| [slot.0 as u32, slot.1 as u32]);
        (0..)
            .zip(&slots.slots)
            .for_each(|(place, slot)| _ = places.entry(&numbers(slot), || place));
        let of_values = firsts.iter().map(|slot| *places.entry(&numbers(slot), || 0)).collect();
        Ok(Some(Self {
            of_values,
            surfaces: surfaces.map(|it| surface_tables(map, it)).transpose()?,
        }))
    }
}

fn surface_tables(
    map: &Dictionary,
    Surfaces { entries, .. }: &Surfaces,
) -> Result<(LexiconTables, Slots)> {
    let (mut surfaces, mut words) =
        (map.clone(), Dfa::from_words(entries.iter().map(|entry| &*entry.0).collect()));
    if let Some(folding) = map.entries.folding {
        let budget = &mut Budget::trial(usize::MAX, usize::MAX);
        words = words.ignore_case(folding, budget).expect("an unbounded budget does not run out");
    }
    surfaces.value_type = None;
    surfaces.entries.listings.truncate(1);
    surfaces
        .entries
        .listings
        .iter_mut()
        .for_each(|Listing { words, .. }| *words = entries.clone().into());
    let lexicon = DictionaryPlan::new(&words, &surfaces)?.lexicon;
    Slots::new(&lexicon.view(), &surfaces).map(|slots| (lexicon, slots))
}
