#!/usr/bin/env bash
# Builds the Zed extension for WebAssembly, with conda-forge's Rust. That has no wasm32-wasip2, which Zed takes.
set -euo pipefail
cd "$(dirname "$0")/../editors/zed"

RUST=${NEXT_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/next-idl/toolchains}/rust-wasm
[ -x "$RUST/bin/cargo" ] || micromamba create --yes --quiet --prefix "$RUST" --channel conda-forge rust rust-std-wasm32-unknown-unknown
export PATH=$RUST/bin:$PATH CARGO_TARGET_DIR=$RUST/target
cargo fmt --check
cargo build --locked --target wasm32-unknown-unknown
ls "$CARGO_TARGET_DIR"/wasm32-unknown-unknown/debug/*.wasm
