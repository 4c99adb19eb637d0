//! `#[cfg]` on an arm. Here `test` holds, and `any()` never does.

use automata_macros::dfa;

#[test]
fn an_arm_is_there_only_where_its_conditions_hold() {
    dfa! {
        static MAP: Map<u8> = {
            #[cfg(any())] "a" | no_such_name => NO_SUCH_CONSTANT,
            "b" => 1,
            #[cfg(test)] "c" => 2,
            #[cfg(not(test))] "c" => 3,
            /// Both have to hold.
            #[cfg(test)] #[cfg(any())] "d" => 4,
            #[cfg(all(test, not(any())))] "e" => 5
        };
        static NONE: Map<u8> = { #[cfg(any())] "a" => 1 };
        fn is_key = MAP;
        struct Keyed<'t> = key: MAP rest @ .*;
    }
    let entries = MAP.iter().map(|it| (it.word().to_string(), Vec::from_iter(it.values())));
    assert!(entries.eq([("b", 1), ("c", 2), ("e", 5)].map(|it| (it.0.to_string(), vec![it.1]))));
    assert_eq!((MAP.index("b"), NONE.len()), (Some(0), 0));
    assert!(is_key("c") && !is_key("d"));
    assert_eq!(Keyed::parse("ex").map(|it| (it.key, it.rest)), Some((5, "x")));
}

/// Both arms together would be a warning, and neither an error.
#[test]
#[deny(deprecated)]
fn what_is_wrong_under_other_conditions_is_not_reported() {
    struct Host;
    impl Host {
        dfa! {
            fn is_key = {
                #[cfg(target_endian = "big")] "a" => 1,
                #[cfg(target_endian = "little")] "a" => 2,
            };
        }
    }
    assert!(Host::is_key("a"));
}
