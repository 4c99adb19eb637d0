//! Picks from short lists without `sort`, each kind of which would add to a user's first build.

/// The `count` heaviest items, heaviest first. It takes quadratic time.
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
