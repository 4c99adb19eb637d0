//! What the sections in `src/bin` share. Each section is a program, so that it compiles alone.

pub mod data;
pub mod foma;
pub mod measure;
pub mod options;
pub mod project;
pub mod search;
