//! A fast path reads a word in pieces that depend on its length. So each shape gets a word of every
//! length, and that word with a fault at every position.

use generated_tests::{faulty_letters, samples};

/// Each way to cut a word into pieces, and the lengths around that which a fast path gives up at.
fn lengths() -> impl Iterator<Item = usize> {
    (0..=24).chain(47..=49)
}

/// A word of each length, cut from the samples. It matches where such a cut can.
fn each_length<T: Copy>(samples: &[Vec<T>], matches: impl Fn(&[T]) -> bool) -> Vec<Vec<T>> {
    let of_length = |length: usize| {
        let cuts = samples.iter().filter(|sample| sample.len() >= length).flat_map(|sample| {
            [0, length.min(4), length]
                .map(|tail| [&sample[..length - tail], &sample[sample.len() - tail..]].concat())
        });
        cuts.clone().take(90).find(|cut| matches(cut)).or_else(|| cuts.clone().next())
    };
    lengths().filter_map(of_length).collect()
}

/// The words, and each with some of the `faults` in turn in place of each letter.
fn with_faults<T: Copy>(words: Vec<Vec<T>>, faults: &[T]) -> Vec<Vec<T>> {
    let (mut all, mut faults) = (words.clone(), faults.iter().cycle());
    for word in words {
        // The shortest words are few, and can have every kind of fault.
        let count = if word.len() <= 4 { 40 } else { 4 };
        for at in 0..word.len() {
            for &fault in faults.by_ref().take(count) {
                all.push([&word[..at], &[fault], &word[at + 1..]].concat());
            }
        }
    }
    all
}

pub fn texts(pattern: &str, matches: impl Fn(&str) -> bool) -> Vec<String> {
    let letters = |bytes| String::from_utf8(bytes).unwrap().chars().collect();
    let mut samples: Vec<Vec<char>> = samples(pattern, 200).into_iter().map(letters).collect();
    let mut words = each_length(&samples, |word| matches(&String::from_iter(word)));
    // A class such as `\w` has a fast path for the scripts that its samples are seldom in.
    if pattern.contains(r"\w") || pattern.contains(r"\p") {
        samples.iter_mut().flatten().for_each(|letter| *letter = to_cyrillic(*letter));
        words.extend(each_length(&samples, |word| matches(&String::from_iter(word))));
    }
    with_faults(words, &faulty_letters(pattern)).into_iter().map(String::from_iter).collect()
}

fn to_cyrillic(letter: char) -> char {
    let first = if letter.is_uppercase() { 'А' } else { 'а' };
    (first..).nth(letter as usize % 32).filter(|_| letter.is_alphanumeric()).unwrap_or(letter)
}

pub fn byte_strings(pattern: &str, matches: impl Fn(&[u8]) -> bool) -> Vec<Vec<u8>> {
    with_faults(each_length(&samples(pattern, 200), matches), b"\0/09:`abz{\x7F\x80\xE1\xFE\xFF")
}
