const IS_INFLECTED: fn(&str) -> bool = (
    {
        mod __matcher {
            static BY_BYTE: [u64; 256] = {
                let mut table = [0; 256];
                let mut index = 97usize;
                while index < 123 {
                    table[index] = match index as u8 {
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
                    index += 1;
                }
                table
            };
            pub const START: usize = 6;
            #[inline]
            pub const fn next(state: usize, input: u8) -> usize {
                (BY_BYTE[input as usize] >> (state & 63)) as usize
            }
            #[inline]
            pub const fn accepts(state: usize) -> bool {
                state > 30
            }
            #[inline]
            const fn walk(mut state: usize, mut input: &[u8]) -> usize {
                while let [rest @ .., byte] = input {
                    input = rest;
                    state = next(state, *byte);
                }
                state
            }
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
            #[inline(never)]
            const fn the_long_way(input: &[u8]) -> usize {
                let state = if let length @ 4..=15 = input.len() {
                    let (mut state, mut read, mut left) = (START, 0usize, 3usize);
                    while read < 12 {
                        let at = if read < length - 4 { read } else { length - 4 };
                        let after = if let [.., d, c, b, a] = *input
                            .split_at(length - at)
                            .0
                        {
                            next(next(next(next(state, a), b), c), d)
                        } else {
                            0
                        };
                        state = if read + 4 <= length { after } else { state };
                        read += 4;
                    }
                    while left > 0 {
                        let after = next(state, input[left - 1]);
                        state = if length % 4 >= left { after } else { state };
                        left -= 1;
                    }
                    state
                } else {
                    walk_far(START, input)
                };
                state % 64
            }
            #[inline]
            pub const fn run(input: &str) -> bool {
                let input = input.as_bytes();
                accepts({
                    let state = if let [.., b, a] = *input {
                        next(next(START, a), b)
                    } else {
                        START
                    };
                    if state % 64 == 0 { state % 64 } else { the_long_way(input) }
                })
            }
        }
        __matcher::run
    },
)
    .0;
