//! Hyperscan. It reports where each match ends, overlapping ones too, and not where it starts.

use std::ffi::{CString, c_char, c_int, c_void};
use std::ptr;

type OnMatch = extern "C" fn(u32, u64, u64, u32, &mut usize) -> c_int;

#[link(name = "hs")]
unsafe extern "C" {
    fn hs_compile(
        pattern: *const c_char,
        flags: u32,
        mode: u32,
        platform: *const c_void,
        database: *mut *mut c_void,
        error: *mut *mut c_void,
    ) -> c_int;
    fn hs_alloc_scratch(database: *mut c_void, scratch: *mut *mut c_void) -> c_int;
    fn hs_scan(
        database: *mut c_void,
        text: *const u8,
        length: u32,
        flags: u32,
        scratch: *mut c_void,
        on_match: OnMatch,
        count: &mut usize,
    ) -> c_int;
}

const UTF8: u32 = 32;
const UNICODE_CLASSES: u32 = 64;
const BLOCK_MODE: u32 = 1;

/// It is never freed.
pub struct Hyperscan {
    database: *mut c_void,
    scratch: *mut c_void,
}

impl Hyperscan {
    /// `None` if it refuses the pattern, as it does `\b` with Unicode classes.
    pub fn new(pattern: &str, needs_unicode: bool) -> Option<Self> {
        let (pattern, [mut database, mut scratch, mut error]) =
            (CString::new(pattern).ok()?, [ptr::null_mut(); 3]);
        let flags = if needs_unicode { UTF8 | UNICODE_CLASSES } else { 0 };
        // SAFETY: each call gets a place to write to, and the second follows only a success.
        let is_built = unsafe {
            hs_compile(pattern.as_ptr(), flags, BLOCK_MODE, ptr::null(), &mut database, &mut error)
                == 0
                && hs_alloc_scratch(database, &mut scratch) == 0
        };
        is_built.then_some(Self { database, scratch })
    }

    pub fn count_ends(&self, text: &str) -> usize {
        extern "C" fn note(_: u32, _: u64, _: u64, _: u32, count: &mut usize) -> c_int {
            *count += 1;
            0
        }
        let mut count = 0;
        // SAFETY: the text has that length, and nothing else uses the scratch space meanwhile.
        unsafe {
            hs_scan(
                self.database,
                text.as_ptr(),
                text.len() as u32,
                0,
                self.scratch,
                note,
                &mut count,
            )
        };
        count
    }
}
