//! What the fuzz targets share.

/// Low enough that no input spends long on being large.
pub const LIMITS: automata_runtime::Limits =
    automata_runtime::Limits::new().max_states(200).max_output(100_000);
