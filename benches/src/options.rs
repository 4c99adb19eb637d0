//! The arguments of a section: `--quick` shortens the rounds, and any others pick the cases whose
//! names contain one of them.

use std::sync::LazyLock;

struct Options {
    is_quick: bool,
    filters: Vec<String>,
}

static OPTIONS: LazyLock<Options> = LazyLock::new(|| {
    let (flags, filters): (Vec<_>, _) =
        std::env::args().skip(1).partition(|argument| argument.starts_with("--"));
    if let Some(unknown) = flags.iter().find(|flag| *flag != "--quick") {
        eprintln!("there is no option `{unknown}`; give `--quick`, or parts of the names of cases");
        std::process::exit(2);
    }
    Options { is_quick: !flags.is_empty(), filters }
});

/// Whether rough figures will do.
pub fn is_quick() -> bool {
    OPTIONS.is_quick
}

/// Whether the case of this name is to run.
pub fn is_chosen(name: &str) -> bool {
    OPTIONS.filters.is_empty() || OPTIONS.filters.iter().any(|filter| name.contains(filter))
}
