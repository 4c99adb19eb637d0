//! The values of words: how they travel with a language, and how a `Map` sorts and reads them.

mod cells;
pub mod columns;
pub mod entries;
mod item;
mod passing;
pub mod slots;

pub use item::Dictionary;
