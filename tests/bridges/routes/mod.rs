//! What gint wrote, it reads back by any route, unless it has two readings there.
//!
//! This is one property over types, forms, values, formats, places in a document, and trees of values. Each result
//! is the value or an error. An error passes only if a plain string or plain bytes fail on that route too, or if
//! `docs/serde.md` lists it.

mod formats;
mod numbers;
pub mod places;

use crate::formats::Read;
use formats::{Format, ROUTE, Route};
use numbers::{Case, Form, Number};
use places::Place;
use std::cell::LazyCell;

/// For each route, whether it gave the number back.
fn trips(format: &Format, place: Place, number: &Number) -> Vec<Read<bool>> {
    let document = place.holding(number);
    let stored = (format.write)(&document);
    let trip = |&route: &Route| {
        ROUTE.set(route);
        Ok((format.read)(stored.as_ref()?)?.0? == document)
    };
    Route::ALL.iter().map(trip).collect()
}

/// Whether the document has lost what it held before gint sees it, as the manual's last section says.
fn is_lost(format: &Format, case: &Case, place: Place, route: Route) -> bool {
    use Route::*;
    let keys_are_strings = matches!(route, Json | Yaml | Toml | Bson);
    let is_long = case.text.trim_matches(['-', '0']).len() > 16;
    format.is_binary && place == Place::Key && keys_are_strings
        || format.name == "bencode" && route == Cbor
        || format.name == "csv" && case.form == Form::Number && is_long && place.guesses()
}

/// Whether the manual's table of refusals has a line for it.
fn is_listed(format: &Format, case: &Case, place: Place, route: Route, error: &str) -> bool {
    // An untagged enum drops the message.
    let says = |cause| error.contains(cause) || place == Place::Untagged;
    let is_legible = |bytes: &[u8]| bytes.iter().all(|byte| (b' '..=b'~').contains(byte));
    let has_bytes = !matches!(case.form, Form::Text | Form::LeBytes);
    let may_be_either = match format.name {
        "bencode" => {
            case.text.len() == case.big_endian.len()
                && (route != Route::Direct || place == Place::Erased)
        }
        "bson" => is_legible(&case.big_endian) && (route != Route::Direct || place.is_buffered()),
        _ => format.is_binary && is_legible(&case.big_endian) && route != Route::Direct,
    };
    // BSON's keys are human-readable.
    let is_text = !format.is_binary || format.name == "bson" && place == Place::Key;
    let is_bare = case.form == Form::Number && is_text;
    let is_narrowed = format.name == "ron" && case.text == "20000.099609375";
    has_bytes && may_be_either && route != Route::Cbor && says("could be text or the binary form")
        || is_bare && is_narrowed && says("narrowed `f64`")
        || is_bare && place == Place::Key
        || format.name == "csv" && place.guesses() && says("came as a float")
        || matches!(format.name, "xml_rs" | "json_core") && place == Place::Erased
        || is_text && route == Route::Cbor && (place == Place::Erased || case.form == Form::LeBytes)
}

fn check(format: &Format) {
    for case in numbers::cases() {
        for &place in Place::ALL {
            let stand_ins = LazyCell::new(|| trips(format, place, &case.stand_in()));
            for (i, result) in trips(format, place, &case.number).into_iter().enumerate() {
                let route = Route::ALL[i];
                let passes = match &result {
                    Ok(true) => true,
                    _ if is_lost(format, &case, place, route) => true,
                    Ok(false) => false,
                    // A plain field that is read straight from its format has no excuse.
                    Err(_) if (place, route) == (Place::Field, Route::Direct) => false,
                    Err(error) => {
                        is_listed(format, &case, place, route, error) || stand_ins[i] != Ok(true)
                    }
                };
                assert!(passes, "{:?} as {place:?} by {route:?}: {result:?}", case.number);
            }
        }
    }
}
