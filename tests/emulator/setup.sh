# Sourced from the project's root. `bare` builds a package for an emulator, and prints the program's path.
emulated=$PWD/target/bare
mkdir -p "$emulated"

# bare TARGET FOLDER PROGRAM [CARGO'S OPTIONS...]
bare() {
    local std=core,alloc linker=ld.lld suffix=""
    [[ $1 != wasm32* ]] || std=std,panic_abort linker=wasm-ld suffix=.wasm
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C linker=$linker" /usr/bin/cargo build --quiet \
        --profile bare -Zbuild-std=$std --target "$1" --target-dir "$emulated" \
        --manifest-path "$2/Cargo.toml" "${@:4}" && echo "$emulated/$1/bare/$3$suffix"
}
