const IS_INFLECTED: fn(&str) -> bool = (
    {
        mod __matcher {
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
                    (state, input) = (next(state, *byte), rest);
                }
                state
            }
            /// The state after a long input, with a look at it now and then for a way to save steps.
            const fn walk_far(mut state: usize, mut input: &[u8]) -> usize {
                loop {
                    match state % 64 {
                        36 => {
                            while input.len() > 64usize {
                                let (later, now) = input.split_at(input.len() - 64usize);
                                let (mut at, mut stays) = (0usize, true);
                                while at < 64usize {
                                    let byte = now[at];
                                    stays &= (u8::wrapping_sub(byte, b'a') <= 25u8);
                                    at += 1;
                                }
                                if !stays {
                                    break;
                                }
                                input = later;
                            }
                        }
                        _ => {}
                    }
                    if input.len() <= 256usize {
                        return walk(state, input);
                    }
                    let (later, now) = input.split_at(input.len() - 256usize);
                    (state, input) = (walk(state, now), later);
                    if state % 64 == 0 {
                        return state;
                    }
                }
            }
            /// The answer for any input, by a walk through the automaton.
            #[inline(never)]
            const fn the_long_way(input: &[u8]) -> bool {
                accepts(walk_far(START, input) % 64)
            }
            mod narrow {
                use super::{START, accepts, next};
                /// The next piece and what is left after it, or a stand-in if the input is too short.
                #[inline]
                const fn take<'a, const N: usize>(
                    input: &'a [u8],
                    stand_in: &'a [u8; N],
                ) -> (&'a [u8; N], &'a [u8]) {
                    match input.split_last_chunk() {
                        Some((rest, piece)) => (piece, rest),
                        None => (stand_in, input),
                    }
                }
                /// The answer for a word that its first letters have not decided.
                #[inline(never)]
                const fn word(whole: &[u8]) -> bool {
                    let mut state = START;
                    let mut input = whole;
                    while input.len() > 11 {
                        if whole.len() > 48 {
                            return super::the_long_way(whole);
                        }
                        let Some((rest, piece)) = input.split_last_chunk::<8>() else {
                            break
                        };
                        (state, input) = (
                            next(
                                next(
                                    next(
                                        next(
                                            next(
                                                next(next(next(state, piece[7]), piece[6]), piece[5]),
                                                piece[4],
                                            ),
                                            piece[3],
                                        ),
                                        piece[2],
                                    ),
                                    piece[1],
                                ),
                                piece[0],
                            ),
                            rest,
                        );
                    }
                    let (piece, _) = take(input, b"\xFF\xFF\xFF\xFF");
                    state = next(
                        next(next(next(state, piece[3]), piece[2]), piece[1]),
                        piece[0],
                    );
                    let (piece, _) = take(input, b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF");
                    state = next(
                        next(next(next(state, piece[3]), piece[2]), piece[1]),
                        piece[0],
                    );
                    let (piece, _) = take(
                        input.split_at(input.len() % 4usize).0,
                        b"\xFF\xFF",
                    );
                    state = next(next(state, piece[1]), piece[0]);
                    let (piece, _) = take(
                        input.split_at(input.len() % 2usize).0,
                        b"\xFF",
                    );
                    state = next(state, piece[0]);
                    accepts(state % 64)
                }
                /// The answer for a word, read in pieces so that its length is hardly branched on.
                #[inline]
                pub const fn run(whole: &[u8]) -> bool {
                    let mut state = START;
                    let input = whole;
                    let (piece, _) = take(input, b"\0\0");
                    state = next(next(state, piece[1]), piece[0]);
                    if state % 64 == 0 { accepts(state % 64) } else { word(whole) }
                }
            }
            /// The answer for a whole input.
            #[inline]
            pub const fn run(input: &str) -> bool {
                let input = input.as_bytes();
                { narrow::run(input) }
            }
        }
        __matcher::run
    },
)
    .0;
