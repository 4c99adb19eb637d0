//! Has a runtime with no allocator, which changes where `regex!` keeps groups and threads.

use automata_runtime::regex;

fn main() {
    let ten = regex!("(a)(b)(c)(d)(e)(f)(g)(h)(x)?(?<last>.)+").captures("-abcdefghij").unwrap();
    assert_eq!((&ten[8], ten.get(9), &ten["last"], ten.get(11)), ("h", None, "j", None));
    assert_eq!(regex!("(a+)(a{800})+b").find(&("a".repeat(900) + "b")).unwrap().range(), 0..901);
}
