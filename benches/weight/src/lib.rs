//! What every program has, the empty one too.

/// The command line's argument at `index`.
pub fn argument(index: usize) -> String {
    std::env::args().nth(index).expect("an argument is missing")
}
