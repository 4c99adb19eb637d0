//! What each call of a dictionary should give, by a `BTreeMap` and a full table of edit distances.

use automata_runtime::{Entry, Map};
use std::collections::BTreeMap;
use std::fmt::Debug;

pub struct Model<V> {
    pub words: BTreeMap<String, Vec<V>>,
    /// The words in order, each as its letters.
    ranked: Vec<Vec<char>>,
    is_folded: bool,
}

/// The optimal string alignment distance.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for (i, j) in (0..=a.len()).flat_map(|i| (0..=b.len()).map(move |j| (i, j))) {
        table[i][j] = i + j;
        if i > 0 && j > 0 {
            let replaced = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replaced.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
        }
        if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
            table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
        }
    }
    table[a.len()][b.len()]
}

/// A word, its index and its values.
type Plain<V> = (String, usize, Vec<V>);

fn plain<V: PartialEq + Debug, W>(word: &str, entry: &Entry<V, W>) -> Plain<V> {
    assert_eq!(Some(entry.value()), entry.values().next());
    (word.into(), entry.index(), entry.values().collect())
}

impl<V: Copy + PartialEq + Debug> Model<V> {
    pub fn new<'w>(pairs: impl IntoIterator<Item = (&'w str, V)>, is_folded: bool) -> Self {
        let mut model = Self { words: BTreeMap::new(), ranked: Vec::new(), is_folded };
        for (word, value) in pairs {
            model.words.entry(model.fold(word)).or_default().push(value);
        }
        model.ranked = model.words.keys().map(|word| word.chars().collect()).collect();
        model
    }

    /// No letter of these tests has a case of several characters.
    fn fold(&self, word: &str) -> String {
        let lower = word.chars().flat_map(char::to_uppercase).flat_map(char::to_lowercase);
        if self.is_folded { lower.collect() } else { word.into() }
    }

    /// The standard library knows where a sigma is final.
    fn listed(&self, word: &str) -> String {
        if self.is_folded { word.to_uppercase().to_lowercase() } else { word.into() }
    }

    fn entry(&self, word: &str) -> Option<Plain<V>> {
        let listed = self.fold(word);
        let index = self.ranked.binary_search(&listed.chars().collect()).ok()?;
        Some((word.into(), index, self.words[&listed].clone()))
    }

    fn completions(&self, prefix: &str) -> impl Iterator<Item = Plain<V>> {
        let prefix = self.fold(prefix);
        let later = self.words.range(prefix.clone()..).map(|(word, _)| word);
        later
            .take_while(move |word| word.starts_with(&prefix))
            .flat_map(|word| self.entry(&self.listed(word)))
    }

    pub fn check_listing(&self, map: &Map<V>) {
        assert_eq!((map.len(), map.is_empty()), (self.words.len(), self.words.is_empty()));
        let expected = self
            .words
            .iter()
            .enumerate()
            .map(|(at, (word, all))| (self.listed(word), at, all.clone()));
        assert!(map.iter().map(|entry| plain(entry.word(), &entry)).eq(expected));
        for (index, (word, values)) in self.words.iter().enumerate() {
            assert_eq!((map.index(word), map.get(word)), (Some(index), Some(values[0])), "{word}");
        }
        assert_eq!([map.word(map.len()), map.word(usize::MAX)], [None, None]);
    }

    pub fn check_lookups(&self, map: &Map<V>, text: &str) {
        let (index, values) = self.entry(text).map(|(_, index, values)| (index, values)).unzip();
        let values = values.unwrap_or_default();
        assert_eq!((map.contains(text), map.index(text)), (index.is_some(), index), "{text}");
        assert_eq!((map.get(text), map.get_all(text).collect()), (values.first().copied(), values));
        assert_eq!(index.and_then(|index| map.word(index)), index.map(|_| self.listed(text)));

        let completions = map.completions(text).map(|entry| plain(entry.word(), &entry));
        assert!(completions.take(50).eq(self.completions(text).take(50)), "{text}");

        let ends = text.char_indices().map(|(at, _)| at).chain([text.len()]);
        let prefixes: Vec<_> = ends.filter_map(|end| self.entry(&text[..end])).collect();
        assert_eq!(Vec::from_iter(map.prefixes(text).map(|it| plain(it.word(), &it))), prefixes);
        assert_eq!(
            map.longest_prefix(text).map(|it| plain(it.word(), &it)).as_ref(),
            prefixes.last()
        );

        let cursor = text.chars().try_fold(map.cursor(), |cursor, letter| cursor.step(letter));
        assert_eq!(cursor.is_some(), text.is_empty() || self.completions(text).next().is_some());
        assert_eq!(cursor.and_then(|cursor| cursor.value()), map.get(text), "{text}");
    }

    pub fn check_suggestions(&self, map: &Map<V>, query: &str, ks: &[usize]) {
        let (letters, most) = (Vec::from_iter(self.fold(query).chars()), ks[ks.len() - 1]);
        let close = self.ranked.iter().filter(|word| word.len().abs_diff(letters.len()) <= most);
        let mut near: Vec<_> = close.map(|word| (distance(word, &letters), word)).collect();
        near.retain(|near| near.0 <= most);
        near.sort();
        for &k in ks {
            let within = near.iter().take_while(|near| near.0 <= k);
            let expected = within.map(|(edits, word)| {
                (self.entry(&self.listed(&String::from_iter(*word))).unwrap(), *edits)
            });
            let found = map.suggestions(query, k).into_iter();
            let found = found.map(|(entry, edits)| (plain(entry.word(), &entry), edits));
            assert_eq!(Vec::from_iter(found), Vec::from_iter(expected), "{query} within {k}");
        }
    }
}
