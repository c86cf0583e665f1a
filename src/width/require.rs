//! Invariants that cost firmware no panic.

/// States an invariant, from which the optimizer then proves the indices after it.
///
/// A broken one panics, as an index would. Only a release build with no operating system returns `$otherwise`, so that
/// a call that cannot fail links no panic handler there. No test runs in such a build without an oracle beside it.
macro_rules! require {
    ($holds:expr $(, $otherwise:expr)?) => {
        let holds: bool = $holds;
        if !holds {
            assert!(cfg!(all(target_os = "none", not(debug_assertions))), "gint broke an invariant");
            return $($otherwise)?;
        }
    };
}
pub(crate) use require;
