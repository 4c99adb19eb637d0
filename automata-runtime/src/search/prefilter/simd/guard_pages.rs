//! Runs each scan on texts that touch an unreadable page, so that a load of one byte too many, on
//! either side, kills the test.

use super::{GROUP, LANE, Scan, Vectors, can_scan, high_bits};
use crate::search::prefilter::byte_tests::{ExactBytes, Teddy, TeddyOf};
use crate::search::prefilter::hits::Hits;
use automata_layout::shufti::Shufti;
use core::ffi::{c_int, c_void};
use std::boxed::Box;

/// A multiple of the size of a page on every common system.
const PAGE: usize = 1 << 16;

const PROT_NONE: c_int = 0;
const PROT_READ_WRITE: c_int = 3;

unsafe extern "C" {
    fn mprotect(start: *mut c_void, length: usize, protection: c_int) -> c_int;
}

#[repr(C, align(65536))]
struct Pages([[u8; PAGE]; 3]);

/// A page of one byte, between two that cannot be read.
struct Guarded(*mut Pages);

impl Guarded {
    fn new(byte: u8) -> Self {
        let guarded = Self(Box::into_raw(Box::new(Pages([[byte; PAGE]; 3]))));
        guarded.protect(PROT_NONE);
        guarded
    }

    fn protect(&self, protection: c_int) {
        for index in [0, 2] {
            // SAFETY: the page is ours, and no reference to it exists.
            let status =
                unsafe { mprotect((&raw mut (*self.0).0[index]).cast(), PAGE, protection) };
            assert_eq!(status, 0);
        }
    }

    /// A text that starts after the first guard, and one that ends before the second.
    fn texts(&self, length: usize) -> [&[u8]; 2] {
        // SAFETY: this page stays readable, and lives as long as `self`.
        let page = unsafe { &(*self.0).0[1] };
        [&page[..length], &page[PAGE - length..]]
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        self.protect(PROT_READ_WRITE);
        // SAFETY: it came from a box, and is as readable as it was then.
        drop(unsafe { Box::from_raw(self.0) });
    }
}

/// For tests that allow only `a`, and need so many bytes from a position on. Where none passes, a
/// scan takes the loop that skips groups; where all do, the one that makes a batch.
fn check(scan: &impl Scan, needed: usize, has_no_run: bool) {
    for byte in *b"ab" {
        let guarded = Guarded::new(byte);
        let lengths = (0..2 * LANE).chain(needed..needed + 3 * GROUP + 2);
        for text in lengths.flat_map(|length| guarded.texts(length)) {
            let end = (text.len() + 1).saturating_sub(needed);
            if has_no_run {
                let may_pass = end > 0 && (byte == b'a' || end < LANE / 4);
                assert!(
                    Vectors::all().all(|it| it.any(scan, text) == may_pass),
                    "{} bytes",
                    text.len()
                );
            }
            let near_the_end = [GROUP + 1, LANE + 1, 1, 0].map(|left| end.saturating_sub(left));
            for from in [0, 1, text.len()].into_iter().chain(near_the_end) {
                let passes = byte == b'a' && from < end && can_scan(scan, text);
                for vectors in Vectors::all() {
                    let found = vectors.fill(scan, &mut Hits::new(), text, from);
                    assert_eq!(found, passes.then_some(from), "{} bytes from {from}", text.len());
                }
            }
        }
    }
}

/// The planner stays below 32, but safe code can give any.
const OFFSETS: [u8; 4] = [0, 1, 31, u8::MAX];

fn only_a(offset: u8) -> Shufti {
    let mut test = Shufti { offset, ..Shufti::NOTHING };
    test.allow(b'a', 0);
    test
}

#[test]
fn a_literal_reads_only_its_text() {
    for offset in OFFSETS {
        check(&ExactBytes([[offset, b'a'], [0, b'a']]), usize::from(offset) + 1, true);
    }
}

#[test]
fn teddy_reads_only_its_text() {
    for offset in OFFSETS {
        let teddy = Teddy::of(&[only_a(0), only_a(offset)], 1);
        check(&TeddyOf::<1, false>(&teddy), usize::from(offset) + 1, true);
    }
}

/// A run also reads the next group, up to the end of the text whatever the reach is.
#[test]
fn a_run_reads_only_its_text() {
    for offset in [0, 31] {
        let teddy = Teddy { run: only_a(0), run_length: 12, ..Teddy::of(&[only_a(offset)], 1) };
        check(&TeddyOf::<1, true>(&teddy), (usize::from(offset) + 1).max(12), false);
    }
}

#[test]
fn the_high_bits_read_only_their_group() {
    for text in Guarded::new(0x80).texts(GROUP) {
        assert_eq!(high_bits(text.try_into().unwrap()), u64::MAX);
    }
}

#[test]
fn the_search_for_an_exit_reads_only_its_text() {
    let Shufti { low, high, .. } = only_a(0);
    let test = &[low, high].concat().try_into().unwrap();
    for byte in *b"ab" {
        let guarded = Guarded::new(byte);
        for text in (LANE..5 * LANE).flat_map(|length| guarded.texts(length)) {
            for at in 0..text.len() {
                let exit = if byte == b'a' { at } else { text.len() };
                assert!(Vectors::all().all(|it| it.next_exit(test, text, at) == Some(exit)));
            }
        }
    }
}
