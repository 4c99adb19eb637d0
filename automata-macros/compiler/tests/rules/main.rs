//! `Rules`, as a build script or a tool uses it.

mod dictionaries;
mod explanations;
mod habits;
mod notation;
mod pictures;
mod reading;
mod samples;
mod support;
