const IS_INFLECTED: fn(&str) -> bool = (
    {
        mod __matcher {
            use ::core::prelude::v1::*;
            /// What each byte does.
            static BY_BYTE: [u64; 256] = {
                let mut table = [0; 256];
                let mut symbol = 97u32;
                while symbol < 123u32 {
                    table[symbol as usize] = match symbol as u8 {
                        b'a'..=b'c' | b'f' | b'h' | b'j'..=b'm' | b'o'..=b'z' => {
                            0o44_00_44_00_00_00_00
                        }
                        b'd' => 0o44_00_44_00_00_14_00,
                        b'e' => 0o44_00_44_00_30_00_00,
                        b'g' => 0o44_00_44_00_00_22_00,
                        b'i' => 0o44_30_44_00_00_00_00,
                        b'n' => 0o44_00_44_36_00_00_00,
                        _ => 0,
                    };
                    symbol += 1;
                }
                table[255usize] = 0o44_36_30_22_14_06_00;
                table
            };
            /// The state after one more byte or letter.
            #[inline]
            pub const fn next(state: usize, input: u8) -> usize {
                (BY_BYTE[input as usize] >> (state & 63)) as usize
            }
            /// The state before any input. The dead state is 0.
            pub const START: usize = 6;
            /// Whether a state is final.
            #[inline]
            pub const fn accepts(state: usize) -> bool {
                state > 30
            }
            /// The state after all of the input, a step at a time.
            #[inline]
            const fn walk(mut state: usize, mut input: &[u8]) -> usize {
                while let [rest @ .., byte] = input {
                    state = next(state, *byte);
                    input = rest;
                }
                state
            }
            /// The state after a long input, which it looks at now and then to save steps.
            const fn walk_far(mut state: usize, mut input: &[u8]) -> usize {
                loop {
                    match state % 64 {
                        36 => {
                            while input.len() > 64usize {
                                let (rest, piece) = input.split_at(input.len() - 64usize);
                                let (mut at, mut stays) = (0usize, true);
                                while at < 64usize {
                                    let byte = piece[at];
                                    stays &= (u8::wrapping_sub(byte, b'a') <= 25u8);
                                    at += 1;
                                }
                                if !stays {
                                    break;
                                }
                                input = rest;
                            }
                        }
                        _ => {}
                    }
                    let count = if input.len() < 256usize {
                        input.len()
                    } else {
                        256usize
                    };
                    let (rest, piece) = input.split_at(input.len() - count);
                    state = walk(state, piece);
                    input = rest;
                    if input.is_empty() || state % 64 == 0 {
                        return state;
                    }
                }
            }
            /// The answer for any input, by a walk through the automaton.
            #[inline(never)]
            const fn slow_path(input: &[u8]) -> bool {
                accepts(walk_far(START, input) % 64)
            }
            /// The next piece and what is left after it, or a stand-in if the input is too short.
            #[inline]
            const fn take<'a>(
                input: &'a [u8],
                stand_in: &'a [u8],
            ) -> (&'a [u8], &'a [u8]) {
                if input.len() < stand_in.len() {
                    return (stand_in, input);
                }
                let (rest, piece) = input.split_at(input.len() - stand_in.len());
                (piece, rest)
            }
            /// The answer for a word that its first letters have not decided.
            #[inline(never)]
            const fn word(whole: &[u8]) -> bool {
                let (mut at, mut input) = (START, whole);
                while input.len() > 11usize {
                    if whole.len() > 48 {
                        return slow_path(whole);
                    }
                    let (rest, piece) = input.split_at(input.len() - 8);
                    at = walk(at, piece);
                    input = rest;
                }
                let length = input.len();
                let at = walk(at, take(input, b"\xFF\xFF\xFF\xFF").0);
                let at = walk(
                    at,
                    take(input, b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF").0.split_at(4).0,
                );
                let at = walk(at, take(input.split_at(length & 3).0, b"\xFF\xFF").0);
                let at = walk(at, take(input.split_at(length & 1).0, b"\xFF").0);
                let state = at;
                accepts(state % 64)
            }
            /// The answer for a whole input.
            #[inline]
            pub const fn run(whole: &str) -> bool {
                let whole = whole.as_bytes();
                let at = walk(START, take(whole, b"\0\0").0);
                let state = at;
                if state % 64 == 0 { accepts(state % 64) } else { word(whole) }
            }
        }
        __matcher::run
    },
)
    .0;
