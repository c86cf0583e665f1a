//! Catches a panic, with what it said and where.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::prelude::rust_2024::*;

/// A panic's message, and the file and line that it names.
pub type Panic = (String, String, u32);

/// Runs `call`, and catches a panic without printing it.
pub fn catch<T>(call: impl FnOnce() -> T) -> Result<T, Panic> {
    std::thread_local! {
        static CATCHING: Cell<bool> = const { Cell::new(false) };
        static CAUGHT: Cell<Option<Panic>> = const { Cell::new(None) };
    }

    fn message(payload: &(dyn std::any::Any + Send)) -> String {
        let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
        literal.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default()
    }

    fn install() {
        static HOOK: std::sync::Once = std::sync::Once::new();
        HOOK.call_once(|| {
            let default = panic::take_hook();
            panic::set_hook(Box::new(move |info| match (CATCHING.get(), info.location()) {
                (true, Some(at)) => {
                    CAUGHT.set(Some((message(info.payload()), at.file().into(), at.line())))
                }
                _ => default(info),
            }));
        });
    }
    install();
    let was_catching = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    CATCHING.set(was_catching);
    result.map_err(|_| CAUGHT.take().expect("the hook saw the panic"))
}
