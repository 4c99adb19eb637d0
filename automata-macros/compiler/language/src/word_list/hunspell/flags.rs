//! The flags of an entry or an affix.

pub type Flag = u32;

/// A bit for each of [`role`].
pub type Roles = u16;

/// What the directives of an `.aff` make a flag mean.
pub mod role {
    use super::Roles;

    pub const FORBIDDEN: Roles = 1;
    pub const KEEPS_CASE: Roles = 1 << 1;
    pub const NEEDS_AFFIX: Roles = 1 << 2;
    pub const CIRCUMFIX: Roles = 1 << 3;
    pub const ONLY_IN_COMPOUND: Roles = 1 << 4;
    /// Where it may stand in a compound.
    pub const ANYWHERE: Roles = 1 << 5;
    pub const BEGINS: Roles = 1 << 6;
    pub const CONTINUES: Roles = 1 << 7;
    pub const ENDS: Roles = 1 << 8;
    /// An affix with this may stand between two words of a compound, and one with the next nowhere in it.
    pub const PERMITS: Roles = 1 << 9;
    pub const FORBIDS: Roles = 1 << 10;
    /// No flag has this. Hunspell gives `McDonald` a twin `Mcdonald` with it, which is there for "MCDONALD" alone.
    pub const HIDDEN: Roles = 1 << 11;
}

#[derive(Clone)]
pub struct Flags {
    /// In order.
    numbers: Vec<Flag>,
    pub roles: Roles,
}

impl Flags {
    pub fn new(mut numbers: Vec<Flag>, roles: &[(Flag, Roles)]) -> Self {
        numbers.sort_unstable();
        numbers.dedup();
        let mut flags = Self { numbers, roles: 0 };
        flags.roles = roles.iter().filter(|it| flags.has(it.0)).fold(0, |all, it| all | it.1);
        flags
    }

    pub fn all(&self) -> &[Flag] {
        &self.numbers
    }

    /// The macros run unoptimised, where this loop is several times as fast as `binary_search`.
    pub fn has(&self, flag: Flag) -> bool {
        let numbers = self.numbers.as_slice();
        let (mut low, mut high) = (0, numbers.len());
        while low < high {
            let middle = (low + high) / 2;
            if numbers[middle] < flag { low = middle + 1 } else { high = middle }
        }
        low < numbers.len() && numbers[low] == flag
    }

    /// Whether it has one of some roles.
    #[inline(always)]
    pub fn is(&self, roles: Roles) -> bool {
        self.roles & roles != 0
    }
}
