//! Timing, and the tables that report it.

use crate::options;
use std::hint::black_box;
use std::ops::Range;
use std::time::{Duration, Instant};

/// The fewest rounds of a race and its shortest time. On a shared machine, a slow spell can outlast
/// many short rounds.
fn effort() -> (usize, Duration) {
    if options::is_quick() {
        (3, Duration::from_millis(40))
    } else {
        (7, Duration::from_millis(500))
    }
}

/// Each contender's best time in nanoseconds. They take turns, so that noise falls on all alike.
pub fn race<const N: usize>(contenders: [&dyn Fn() -> usize; N]) -> [f64; N] {
    race_all(&contenders).try_into().unwrap()
}

/// The same for any number.
pub fn race_all(contenders: &[&dyn Fn() -> usize]) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; contenders.len()];
    let (began, (min_rounds, min_duration)) = (Instant::now(), effort());
    for _ in (0..).take_while(|&round| round < min_rounds || began.elapsed() < min_duration) {
        for (contender, best) in contenders.iter().zip(&mut best) {
            let start = Instant::now();
            black_box(contender());
            *best = best.min(start.elapsed().as_nanos() as f64);
        }
    }
    best
}

/// How many of the inputs a recognizer accepts.
#[inline(never)]
pub fn count(inputs: &[&str], accepts: impl Fn(&str) -> bool) -> usize {
    black_box(inputs).iter().map(|&input| usize::from(accepts(input))).sum()
}

/// Tells apart any two lists of matches that an engine is likely to give.
#[inline]
pub fn digest(spans: impl Iterator<Item = Range<usize>>) -> usize {
    spans.fold(0, |sum, span| (sum.rotate_left(1) ^ span.start).wrapping_add(span.end))
}

pub fn header(columns: &[&str]) {
    println!("| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// Prints the geometric mean and the lowest of the ratios, if there are any.
pub fn summary(what: &str, ratios: &[f64]) {
    if ratios.is_empty() {
        return;
    }
    let mean = geometric_mean(ratios);
    let lowest = ratios.iter().copied().fold(f64::INFINITY, f64::min);
    println!("\n{what}: {} cases, geometric mean {mean:.2}x, lowest {lowest:.2}x.", ratios.len());
}
