# Sourced from the project's root. `bare` builds a package for an emulator, and prints the program's path.
emulated=$PWD/target/bare
mkdir -p "$emulated"
unset CARGO_PROFILE_RELEASE_LTO

# bare TARGET FOLDER PROGRAM [CARGO'S OPTIONS...]
bare() {
    local std=core,alloc linker=ld.lld suffix=""
    [[ $1 != wasm32* ]] || std=std,panic_abort linker=wasm-ld suffix=.wasm
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C linker=$linker" /usr/bin/cargo build --quiet \
        --release -Zbuild-std=$std --target "$1" --target-dir "$emulated" \
        --manifest-path "$2/Cargo.toml" "${@:4}" && echo "$emulated/$1/release/$3$suffix"
}
