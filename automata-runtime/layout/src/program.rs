//! An ordered NFA as instructions, for a pattern whose DFA would be too large.
//!
//! A state is a list of instructions, one for each way on, best first. It is known by the place of the
//! first. The state in the loop of `a+b` is: join, read `a` and come back, read `b` and go on.

/// Assertions tell at most so many kinds of neighbours apart.
pub const MAX_KINDS: usize = 8;

/// How many words a run that notes one slot may need. Each instruction can give a mark, a thread of two words in
/// each of two lists, and two pairs on a stack. Those three get equal shares.
pub const fn room_words(instruction_count: usize) -> usize {
    instruction_count + 3 * 4 * (instruction_count + 1)
}

/// What an instruction does with its operand.
#[derive(Clone, Copy)]
pub enum Op {
    /// Reads a symbol of that class.
    ReadClass,
    /// Reads a symbol whose class is set among the bits from that byte on.
    ReadSet,
    /// Reads nothing.
    Skip,
    /// Notes the position in that slot. Group n has the slots 2n and 2n + 1.
    Save,
    /// Holds if the kind before the position times [`MAX_KINDS`], plus the kind after, is set among those bits.
    Assert,
    /// Begins a state with several ways in, and numbers it. At each position, only the first path goes on.
    Join,
    /// Ends a match.
    Accept,
}

/// One way on from a state.
#[derive(Clone, Copy)]
pub struct Instruction {
    /// What it does.
    pub op: Op,
    /// A number of up to 28 bits.
    pub operand: u32,
    /// The state that it leads to.
    pub target: u32,
    /// Whether its state has no further way.
    pub is_last: bool,
}

impl Instruction {
    /// As it is stored.
    pub const fn encode(self) -> u64 {
        (self.target as u64) << 32
            | (self.operand << 4 | (self.is_last as u32) << 3 | self.op as u32) as u64
    }

    /// From those bytes.
    #[inline(always)]
    pub const fn decode(bytes: [u8; 8]) -> Self {
        let bits = u64::from_le_bytes(bytes);
        let op = match bits & 7 {
            0 => Op::ReadClass,
            1 => Op::ReadSet,
            2 => Op::Skip,
            3 => Op::Save,
            4 => Op::Assert,
            5 => Op::Join,
            _ => Op::Accept,
        };
        Self { op, operand: bits as u32 >> 4, target: (bits >> 32) as u32, is_last: bits & 8 != 0 }
    }
}
