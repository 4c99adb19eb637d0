#!/usr/bin/env bash
# Runs searches under node, with simd128 and with no vectors. `.ci/targets` sets up the compiler.
source "$(dirname "$0")/lib.sh"

new_crate wasm 2024 "$macros" "${runtime% \}}, default-features = false }" \
    '[lib]' 'crate-type = ["cdylib"]' '[profile.dev]' 'panic = "abort"'
cp "$here/wasm.rs" src/lib.rs
export CARGO_TARGET_DIR=$root/target/minimum
for feature in +simd128 -simd128; do
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Ctarget-feature=$feature \
        "${CARGO:-cargo}" build --quiet -Zbuild-std=core --target wasm32-unknown-unknown
    node "$here/wasm.mjs" "$CARGO_TARGET_DIR/wasm32-unknown-unknown/debug/wasm.wasm"
done
