//! A WebAssembly module that searches for one pattern of each kind of scan. `wasm.mjs` runs it.
#![no_std]

use automata_runtime::Recognizer;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

const CAPACITY: usize = 4096;

/// The host writes each text here.
static TEXT: [AtomicU8; CAPACITY] = [const { AtomicU8::new(0) }; CAPACITY];

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn pattern(bytes: *const u8, length: usize);
    safe fn found(start: usize, end: usize);
}

#[unsafe(no_mangle)]
extern "C" fn text() -> *const AtomicU8 {
    TEXT.as_ptr()
}

/// Tells the host each pattern, and then its matches.
#[unsafe(no_mangle)]
extern "C" fn search(length: usize) {
    let bytes: [u8; CAPACITY] = core::array::from_fn(|at| TEXT[at].load(Relaxed));
    let text = core::str::from_utf8(&bytes[..length]).unwrap();
    macro_rules! search {
        ($($pattern:literal),*) => {$({
            automata_macros::dfa! { struct Pattern = regex($pattern); }
            pattern($pattern.as_ptr(), $pattern.len());
            Pattern.find_iter(text).for_each(|it| found(it.start(), it.end()));
        })*};
    }
    search!("Wilde", "[a-z]+ing", "[0-9]+", "Twain|Wilde|Lincoln", "[a-z]{9,}", "жизнь|время");
    search!("[а-я]{8,}", "語[0-9]", r"\p{Lu}\p{Ll}+");
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
