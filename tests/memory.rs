//! What the calls allocate, by a counting allocator.

use automata_macros::dfa;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

fn count(bytes: isize) {
    let (now, peak) = HELD.get();
    HELD.set((now + bytes, peak.max(now + bytes)));
}

// SAFETY: each call is passed on to the system's allocator as it is.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The most bytes that a call holds at once.
fn peak_of(call: impl FnOnce()) -> usize {
    HELD.set((0, 0));
    call();
    HELD.get().1 as usize
}

#[test]
fn splitting_without_all_allocates_nothing() {
    dfa! { #[dfa(shortest)] struct Word<'t> = (syllable @ ("t"? "a" "t"?))+; }
    let text = "tat".repeat(1000);
    assert_eq!(peak_of(|| assert_eq!(Word::parse(&text).unwrap().syllable.count(), 1000)), 0);
    assert_eq!(peak_of(|| assert_eq!(Word::find_iter(&text).count(), 1)), 0);
}

#[test]
fn eight_groups_of_a_regex_allocate_nothing() {
    use automata_runtime::regex;
    let text = "ab".repeat(200);
    for regex in [regex!("(.+)(.)(.)(.)(.)(.)(.)(b)"), regex!("(.+)(.)(.)(.)(.)(.)(.)a([ab]{201})")]
    {
        assert_eq!(
            peak_of(|| assert_eq!(regex.captures(&text).unwrap().get(8).unwrap().end(), 400)),
            0
        );
    }
}

/// Each `x` could be the part, and that way fails only 30 letters later.
#[test]
fn a_large_item_remembers_its_dead_ends_in_little_memory() {
    dfa! { #[dfa(all)] struct Far<'t> = ("x" | "y")* w @ "x" ("x" | "y"){30} "z"; }
    let rng = &mut fastrand::Rng::with_seed(1);
    let random: String = (0..50_000).map(|_| if rng.bool() { 'x' } else { 'y' }).collect();
    for text in [random, "x".repeat(50_000)] {
        let parsing = peak_of(|| assert!(Far::parse(&text).is_none())) / text.len();
        let finding = peak_of(|| assert!(Far::find(&text).is_none())) / text.len();
        println!("{parsing} and {finding} bytes for each byte");
        assert!(parsing.max(finding) <= 150, "{parsing} and {finding} bytes for each byte");
    }
}
