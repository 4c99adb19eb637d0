//! Timing, and the tables that report it.

use std::hint::black_box;
use std::time::{Duration, Instant};

const MIN_ROUNDS: usize = 15;

/// On a shared machine, a slow spell can outlast many short rounds.
const MIN_DURATION: Duration = Duration::from_secs(2);

/// Each contender's best time in nanoseconds. They take turns, so that noise falls on all alike.
pub fn race<const N: usize>(contenders: [&dyn Fn() -> usize; N]) -> [f64; N] {
    let mut best = [f64::INFINITY; N];
    let began = Instant::now();
    for _ in (0..).take_while(|&round| round < MIN_ROUNDS || began.elapsed() < MIN_DURATION) {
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

pub fn header(columns: &[&str]) {
    println!("| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn summary(what: &str, ratios: &[f64]) {
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let lowest = ratios.iter().copied().fold(f64::INFINITY, f64::min);
    println!("\n{what}: geometric mean {mean:.2}x, lowest {lowest:.2}x.");
}
