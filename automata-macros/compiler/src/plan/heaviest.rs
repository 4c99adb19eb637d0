//! Picks from short lists.

/// The `count` heaviest items, heaviest first. The lists are short, and each
/// kind of `sort` in the macros adds to a user's first build.
pub fn heaviest<T>(mut items: Vec<T>, count: usize, weight: impl Fn(&T) -> f64) -> Vec<T> {
    let mut taken = Vec::new();
    while taken.len() < count && !items.is_empty() {
        let heavier = |best: usize, index| {
            if weight(&items[index]) > weight(&items[best]) { index } else { best }
        };
        let best = (1..items.len()).fold(0, heavier);
        taken.push(items.remove(best));
    }
    taken
}
