# shellcheck shell=bash
# Sourced from the project's root. `bare` builds a package for an emulator, and prints the program's path.
emulated=$PWD/target/bare
mkdir -p "$emulated"
export GINT_HOOKS=$emulated/hooks.so
[[ $GINT_HOOKS -nt tests/emulator/hooks.rs && $GINT_HOOKS -nt src/support/edges.rs ]] ||
    { rustc -O --edition 2024 tests/emulator/hooks.rs -o "$GINT_HOOKS.$$" && mv "$GINT_HOOKS.$$" "$GINT_HOOKS"; }

# FLAGS has further flags for rustc.
#
# bare TARGET FOLDER PROGRAM [CARGO'S OPTIONS...]
bare() {
    local build=(build --quiet --profile bare --target "$1" --target-dir "$emulated" --manifest-path "$2/Cargo.toml" "${@:4}")
    if [[ $1 == wasm32* ]]; then
        RUSTFLAGS="${FLAGS:-}" scripts/with rust 1.96 cargo "${build[@]}" && echo "$emulated/$1/bare/$3.wasm"
    else
        # Only Debian's Rust has the source of the standard library.
        RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C linker=ld.lld ${FLAGS:-}" \
            /usr/bin/cargo "${build[@]}" -Zbuild-std=core,alloc && echo "$emulated/$(basename "$1" .json)/bare/$3"
    fi
}
