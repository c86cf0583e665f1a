# Sourced from the project's root. It gives `emulate`, which runs Python with the emulators, and `bare`,
# which builds a package for one of them and prints the program's path.
emulated=$PWD/target/emulated
if ! cmp -s tests/emulator/requirements.txt "$emulated/venv/requirements.txt"; then
    python3 -m venv "$emulated/venv"
    "$emulated/venv/bin/pip" install --quiet --disable-pip-version-check -r tests/emulator/requirements.txt
    cp tests/emulator/requirements.txt "$emulated/venv"
fi
unset CARGO_PROFILE_RELEASE_LTO

emulate() {
    PYTHONPATH=tests/emulator "$emulated/venv/bin/python" -B "$@"
}

# bare TARGET FOLDER PROGRAM [CARGO'S OPTIONS...]
bare() {
    local std=core,alloc linker=ld.lld suffix=""
    [[ $1 != wasm32* ]] || std=std,panic_abort linker=wasm-ld suffix=.wasm
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-C linker=$linker" /usr/bin/cargo build --quiet \
        --release -Zbuild-std=$std --target "$1" --target-dir "$emulated" \
        --manifest-path "$2/Cargo.toml" "${@:4}" && echo "$emulated/$1/release/$3$suffix"
}
