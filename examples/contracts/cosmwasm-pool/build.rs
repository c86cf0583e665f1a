//! From Rust 1.96 on, the linker must be told that the host gives the functions that cosmwasm-std declares.

fn main() {
    if std::env::var("TARGET").is_ok_and(|target| target.starts_with("wasm32")) {
        println!("cargo::rustc-link-arg-cdylib=--allow-undefined");
    }
}
