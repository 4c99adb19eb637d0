#!/usr/bin/env bash
# Uses the crates as other people's crates would.
source "$(dirname "$0")/lib.sh"

# Runs `cargo test` in the repository, so that it shares its build with the other tests.
own_tests() { (cd "$root" && env -u CARGO_TARGET_DIR cargo test --quiet "$@"); }

(cd "$root" && cargo package --quiet --allow-dirty --no-verify --package=automata-{manual,layout,engine,runtime,language,plan,codegen,compiler,macros})
version=$(sed -n 's/^version = "\(.*\)"/\1/p' "$root/Cargo.toml")
packages=()
for name in automata-{macros,runtime,codegen,language,plan,engine,layout,manual}; do
    tar -xzmf "$CARGO_TARGET_DIR/package/$name-$version.crate" -C "$work"
    for licence in LICENSE-{APACHE,MIT}; do cmp "$root/$licence" "$work/$name-$version/$licence"; done
    packages+=("$name = { path = '$work/$name-$version' }")
done
with_macros() { echo "${1% \}}, features = ['macros'] }"; }
new_crate from_packages 2024 "$(with_macros "${packages[1]}")" '[patch.crates-io]' "${packages[@]}"
awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" >src/main.rs
cargo run --quiet

# The manual, from the packages alone.
rm -rf "$CARGO_TARGET_DIR/doc"
RUSTDOCFLAGS='-D warnings' cargo doc --quiet --no-deps --package=automata-{macros,runtime,manual}
AUTOMATA_DOC=$CARGO_TARGET_DIR/doc own_tests --test links -- --ignored
# As docs.rs runs it, on a nightly compiler.
RUSTC_BOOTSTRAP=automata_runtime RUSTDOCFLAGS='-D warnings --cfg docsrs' cargo doc --quiet --no-deps --package=automata-runtime
grep -q 'Available on' "$CARGO_TARGET_DIR/doc/automata_runtime/struct.Dfa.html" || fail "features are not marked"

# The same files have just been built, so it is enough that Cargo finds each package in a repository.
mkdir "$work/repository"
(cd "$root" && git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T -) |
    tar -x -C "$work/repository"
git -C "$work/repository" init --quiet
git -C "$work/repository" add .
git -C "$work/repository" -c user.name=test -c user.email=test@example.invalid commit --quiet -m snapshot
new_crate from_git 2021 "$(with_macros "automata-runtime = { git = 'file://$work/repository' }")"
touch src/lib.rs
cargo tree --quiet >tree
for name in "${packages[@]%% *}"; do grep -q "$name v$version .*(file://" tree || fail "$name is not from git"; done

bare_runtime=$(with_macros "${runtime% \}}, default-features = false }")
new_crate no_allocator 2024 "$macros" "$bare_runtime" \
    '[lib]' 'crate-type = ["staticlib"]' '[profile.dev]' 'panic = "abort"'
cp "$here/no_std.rs" src/lib.rs
cargo build --quiet

new_crate no_allocator_run 2024 "$bare_runtime"
cp "$here/no_allocator.rs" src/main.rs
cargo run --quiet

for edition in 2015 2018 2021 2024; do
    new_crate "ported_$edition" "$edition" "$(with_macros "$runtime")" 'regex = "1"'
    cp "$here/ported.rs" src/main.rs
    [ $edition != 2015 ] || sed -i 's/^mod ours/extern crate automata_runtime; extern crate regex; &/' src/main.rs
    cargo run --quiet
done

new_crate renamed 2021 "$macros" "fsa = { package = 'automata-runtime', path = '$root/automata-runtime' }"
cp "$here/renamed.rs" src/main.rs
cargo run --quiet

for edition in 2021 2024; do
    new_crate "strict_$edition" "$edition" "$macros" "$runtime"
    cp "$here/strict.rs" src/main.rs
    echo word >words.txt
    printf 'word\t1\tNoun\n' >cells.txt
    # Some lints look inside macros, so every shape of code has to pass them.
    sed -E 's/(.*)/const _: () = { automata_macros::dfa! { struct Shape = regex(r"\1"); } let _ = Shape; };/' \
        "$root/tests/generated/shapes/text.txt" >>src/main.rs
    cargo clippy --quiet
    cargo run --quiet
done

# Every shape of code, from the macro and from the command, where the least is in scope. The types
# are private and their methods are never called.
own_tests --no-run --test command
for edition in 2015 2024; do
    new_crate "bare_$edition" "$edition" "$macros" "$runtime"
    cp "$root/automata-macros/cli/tests/released/tags.txt" .
    cp "$here/bare.rs" src/lib.rs
    awk '{ printf "pub fn f%d = regex(r\"%s\"); struct S%d = f%d;\n", NR, $0, NR, NR }' \
        "$root/tests/generated/shapes/text.txt" >rules.dfa
    cat "$root"/automata-macros/cli/tests/released/{types,search}.dfa | sed '/^pub static/!s/^pub //' >>rules.dfa
    "$root/target/debug/automata" generate rules.dfa >src/generated.rs
    cargo check --quiet
done

new_crate features 2024 "${runtime% \}}, default-features = false }"
echo 'pub use automata_runtime::*;' >src/lib.rs
# Any other set comes to one of these.
for features in "" lean-alloc lean-std macros,lean-alloc alloc,{,std},{,syntax},{,normalization}; do
    output=$(cargo check --quiet --features "$(sed -E 's|[a-z-]+|automata-runtime/&|g' <<<"$features")" 2>&1) &&
        [ -z "$output" ] || fail "features $features: $output"
done

new_crate lean 2024 "$macros" "${runtime% \}}, default-features = false, features = ['lean-std'] }"
cp "$here/lean.rs" src/main.rs
cargo run --quiet
! cargo tree --quiet --edges normal,no-proc-macro | grep -q automata-engine || fail "the engine is built twice"

new_crate edited_files 2024 "$macros"
echo 'automata_macros::dfa! { include "rules.dfa"; } fn main() { print!("{}", is_word("cats")); }' >src/main.rs
expect() { [ "$(cargo run --quiet)" = "$1" ] || fail "no rebuild after $2 changed"; }
echo 'fn is_word = words("words.txt");' >rules.dfa
echo cat >words.txt
expect false nothing
echo cats >>words.txt
expect true "the word list"
echo 'fn is_word = words("words.txt") "!";' >rules.dfa
expect false "the included file"
echo 'struct List; impl List { automata_macros::dfa! {
    #[cfg(any())] fn has = ""; #[cfg(all())] fn has = words("words.txt");
} } fn main() { print!("{}", List::has("dogs")); }' >src/main.rs
expect false "the program"
echo dogs >>words.txt
expect true "the word list of an impl"
echo 'automata_macros::dfa! { fn has = words(concat!(env!("LIST"), ".txt")); }
    fn main() { print!("{}", has("owls")); }' >src/main.rs
echo owls >birds.txt
LIST=words expect false "the program"
LIST=birds expect true "the variable"

# The name of a set is stored only for `to_dfa`, and the literal only for search.
new_crate unused_calls 2024 "$macros" "$runtime"
holds() { grep -qa "$1" "$CARGO_TARGET_DIR/debug/unused_calls"; }
build_with() {
    echo "use automata_runtime::Recognizer;
        automata_macros::dfa! { let OnlyForPictures = 'a'..='z'; struct Rule = OnlyForPictures+;
            struct Text = \"OnlyForSearch, and too long to be compared as immediates\"; }
        fn main() { for word in std::env::args() { println!(\"{:?}\", $1); } }" >src/main.rs
    # As `--release` does, which would also build the macros again.
    cargo rustc --quiet -- -Copt-level=3 -Cdebug-assertions=off
}
build_with '(Rule.to_dfa().to_dot(), Text.find(&word))'
holds OnlyForPictures && holds OnlyForSearch || fail "the markers are missing where they are used"
build_with '(Recognizer::matches(&Rule, &word), Recognizer::matches(&Text, &word))'
! holds OnlyForPictures && ! holds OnlyForSearch || fail "the binary holds what it never calls"
