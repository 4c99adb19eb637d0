# Shared by the scripts here: makes crates in a temporary folder, outside the workspace.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$root/target/consumers
# For every crate in there: each is built once, and never debugged.
mkdir "$work/.cargo"
printf '[profile.dev]\ndebug = false\nincremental = false\n' >"$work/.cargo/config.toml"
macros="automata-macros = { path = '$root/automata-macros' }"
runtime="automata-runtime = { path = '$root/automata-runtime' }"

# new_crate NAME EDITION MANIFEST_LINE...: enters a new crate. The lines follow [dependencies].
# All have one resolver, whatever their edition, and so share one build of the macros.
new_crate() {
    echo "consumer: $1"
    mkdir -p "$work/$1/src"
    cd "$work/$1"
    printf '[package]\nname = "%s"\nedition = "%s"\n[workspace]\nresolver = "2"\n[dependencies]\n' "$1" "$2" >Cargo.toml
    printf '%s\n' "${@:3}" >>Cargo.toml
    cp "$root/Cargo.lock" .
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}
