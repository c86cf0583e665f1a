//! What serde writes, as each kind of schema describes it.

use super::amount::{Amount, each_amount};
use crate::width::{Bits, Width};
use crate::{Mod, Modulus};
use alloc::format;
use alloc::string::String;

/// A string, in any of the forms that gint can be told to write.
pub struct Form {
    pub name: String,
    pub bits: usize,
    pub signed: bool,
    pub scale: u32,
    /// Whether the one that is written is in decimal.
    #[allow(dead_code, reason = "only CosmWasm's schema tells them apart")]
    pub decimal: bool,
    /// Whether it may be a bare number too.
    pub bare: bool,
}

impl Form {
    pub fn pattern(&self) -> String {
        let digits = crate::limbs::ten::log_bound(self.bits as u32) + 1 - self.scale;
        let minus = if self.signed { "-?" } else { "" };
        match self.scale {
            0 => format!("^{minus}(0x[0-9a-fA-F]{{1,{}}}|[0-9]{{1,{digits}}})$", self.bits / 4),
            scale => format!("^{minus}[0-9]{{1,{digits}}}(\\.[0-9]{{1,{scale}}})?$"),
        }
    }

    pub fn description(&self) -> String {
        let (kind, bits) = (if self.signed { "A signed" } else { "An unsigned" }, self.bits);
        match self.scale {
            0 => format!("{kind} integer of {bits} bits, in decimal or, after 0x, in hexadecimal"),
            scale => format!("{kind} number with at most {scale} decimals"),
        }
    }
}

pub trait Described {
    #[doc(hidden)]
    fn form() -> Form;
}

macro_rules! amount {
    ([$($generics:tt)*] $T:ty) => {
        impl<$($generics)*> Described for $T where Bits<BITS>: Width {
            fn form() -> Form {
                let (name, scale) = (<Self as Amount<BITS, SIGNED>>::schema_name(), Self::SCALE);
                Form { name, bits: BITS, signed: SIGNED, scale, decimal: SIGNED || scale > 0, bare: false }
            }
        }
    };
}
each_amount!(amount and Int);

impl<M: Modulus> Described for Mod<M> {
    fn form() -> Form {
        M::Uint::form()
    }
}

#[cfg(feature = "serde")]
macro_rules! wrappers {
    ($($As:ident: |$form:ident| $changed:expr;)*) => {$(
        impl<T: Described> Described for crate::serde::$As<T> {
            fn form() -> Form {
                let $form = T::form();
                $changed
            }
        }
    )*};
}
#[cfg(feature = "serde")]
wrappers! {
    AsDecimal: |form| Form { decimal: true, ..form };
    AsText: |form| Form { decimal: true, ..form };
    AsHex: |form| Form { decimal: false, ..form };
    AsLeBytes: |form| form;
    AsNumber: |form| Form { name: format!("{}OrNumber", form.name), bare: true, ..form };
}

/// Calls `$stamp!([generics] Type, [bounds])` for each kind of type that is [`Described`].
macro_rules! each_described {
    ($stamp:ident) => {
        $stamp!([const BITS: usize, const SIGNED: bool] crate::Int<BITS, SIGNED>, [crate::Bits<BITS>: crate::Width]);
        $stamp!([T] crate::Strict<T>, []);
        $stamp!([M: crate::Modulus] crate::Mod<M>, []);
        #[cfg(feature = "decimal")]
        $stamp!([T, const SCALE: u32] crate::Decimal<T, SCALE>, []);
        #[cfg(feature = "serde")]
        const _: () = {
            $stamp!([T] crate::serde::AsDecimal<T>, []);
            $stamp!([T] crate::serde::AsHex<T>, []);
            $stamp!([T] crate::serde::AsText<T>, []);
            $stamp!([T] crate::serde::AsNumber<T>, []);
            $stamp!([T] crate::serde::AsLeBytes<T>, []);
        };
    };
}
pub(super) use each_described;
