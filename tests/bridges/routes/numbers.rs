//! Each type in each form, as one type, so that a format's code is built once for all of them.

use crate::common::moduli::Secp256k1;
use crate::common::*;
use gint::serde::{AsDecimal, AsHex, AsLeBytes, AsNumber, AsText};
use gint::{Decimal, I64, I256, Mod, Strict, U64, U256};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_bytes::ByteBuf;
use std::cell::Cell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Hex,
    Decimal,
    Text,
    Number,
    LeBytes,
}

/// A number, and what the oracle knows of it.
#[derive(Clone, Debug)]
pub struct Case {
    pub number: Number,
    pub form: Form,
    /// What a human-readable format holds, unless that is a bare number.
    pub text: String,
    pub big_endian: Vec<u8>,
}

type Wad = Decimal<I256, 18>;
type Cents = Decimal<I64, 2>;

macro_rules! numbers {
    ($($name:ident($T:ty): $form:ident, $hex:literal, $bits:literal, $scale:literal, $wrap:expr;)*) => {
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Number {
            $($name($T),)*
            Native(Native),
        }

        impl Serialize for Number {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match self {
                    $(Self::$name(x) => x.serialize(serializer),)*
                    Self::Native(x) => x.serialize(serializer),
                }
            }
        }

        impl<'de> Deserialize<'de> for Number {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                match WANTED.with_borrow(Clone::clone).unwrap() {
                    $(Self::$name(_) => <$T>::deserialize(deserializer).map(Self::$name),)*
                    Self::Native(x) => x.read(deserializer).map(Self::Native),
                }
            }
        }

        /// Every type and form, on each of its values.
        pub fn cases() -> Vec<Case> {
            let mut cases = Vec::new();
            $(for raw in values($bits, $scale) {
                if let Ok(int) = raw.to_string().parse() {
                    let text = if $hex { format!("{raw:#x}") } else { decimal(&raw, $scale) };
                    let big_endian = (&raw + two_to($bits + 1)).to_bytes_be().1[1..].to_vec();
                    let number = Number::$name($wrap(int));
                    cases.push(Case { number, form: Form::$form, text, big_endian });
                }
            })*
            cases
        }
    };
}

numbers! {
//  name and type                   form     hex    bits scale
    Small(U64):                     Hex,     true,  64,  0,  |x| x;
    Unsigned(U256):                 Hex,     true,  256, 0,  |x| x;
    Signed(I256):                   Decimal, false, 256, 0,  |x| x;
    Strict(Strict<I64>):            Decimal, false, 64,  0,  Strict;
    Field(Mod<Secp256k1>):          Hex,     true,  256, 0,  |x: U256| Mod::new(x);
    Price(Wad):                     Decimal, false, 256, 18, Wad::from_raw;
    Digits(AsDecimal<U64>):         Decimal, false, 64,  0,  AsDecimal;
    Hex(AsHex<I64>):                Hex,     true,  64,  0,  AsHex;
    Text(AsText<U256>):             Text,    false, 256, 0,  AsText;
    TextCents(AsText<Cents>):       Text,    false, 64,  2,  |x| AsText(Cents::from_raw(x));
    Bare(AsNumber<U256>):           Number,  false, 256, 0,  AsNumber;
    BarePrice(AsNumber<Wad>):       Number,  false, 256, 18, |x| AsNumber(Wad::from_raw(x));
    Little(AsLeBytes<U64>):         LeBytes, true,  64,  0,  AsLeBytes;
    LittlePrice(AsLeBytes<Wad>):    LeBytes, false, 256, 18, |x| AsLeBytes(Wad::from_raw(x));
}

fn decimal(raw: &BigInt, scale: usize) -> String {
    let digits = format!("{:01$}", raw.abs(), scale + 1);
    let (whole, fraction) = digits.split_at(digits.len() - scale);
    let text = format!("{}{whole}.{fraction}", if raw.is_negative() { "-" } else { "" });
    text.trim_end_matches('0').trim_end_matches('.').into()
}

/// Raw values, of which each type takes those that it holds.
fn values(bits: usize, scale: usize) -> Vec<BigInt> {
    let (len, ten) = (bits as u32 / 8, BigInt::from(10));
    let unit = ten.pow(scale as u32);
    let legible = |text: &[u8; 8]| BigInt::from_signed_bytes_be(&text.repeat(bits / 64));
    let mut values = vec![
        BigInt::ZERO,
        1000 * &unit,
        -two_to(bits - 1),
        two_to(bits) - two_to(40),
        // Their bytes are legible: a number, and no number.
        legible(b"12345678"),
        legible(b"not here"),
        // Their text is as long as the binary form, in hexadecimal or in decimal.
        two_to(4 * (len as usize - 3)) + 1,
        ten.pow(len - 1 - u32::from(scale > 0)) + 1,
        // These are bare numbers: an integer, a whole float, and one beyond every native integer.
        1073750016 * &unit,
        ten.pow(19) * &unit,
        3 * ten.pow(22) * &unit,
    ];
    if scale > 0 {
        // An `f32` holds the second exactly, and it is the one nearest to 20000.1.
        values.extend([-1999 * &unit / 100, 20000099609375u64 * &unit / ten.pow(9)]);
    }
    let drawn = std::cell::RefCell::new(values);
    for_cases(2, &|g| drawn.borrow_mut().push(g.natural(bits / 64).into()));
    // A field's value must be below its modulus.
    drawn.into_inner().into_iter().filter(|x| *x <= two_to(bits) - two_to(40)).collect()
}

thread_local! {
    /// A number of the kind that is to be read.
    pub static WANTED: std::cell::RefCell<Option<Number>> = const { std::cell::RefCell::new(None) };
    /// Whether the last stand-in went to a human-readable format.
    static READABLE: Cell<bool> = const { Cell::new(true) };
}

/// The standard types that stand for a number: a string, bytes, or a tuple of bytes.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Native {
    text: String,
    bytes: Option<Vec<u8>>,
    is_tuple: bool,
}

impl Case {
    pub fn stand_in(&self) -> Number {
        let bytes = (self.form != Form::Text).then(|| self.big_endian.clone());
        Number::Native(Native {
            text: self.text.clone(),
            bytes,
            is_tuple: self.form == Form::LeBytes,
        })
    }
}

impl Serialize for Native {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        READABLE.set(serializer.is_human_readable());
        match self.bytes.as_deref().filter(|_| !READABLE.get()) {
            None => serializer.serialize_str(&self.text),
            Some(bytes) if self.is_tuple => (bytes[0], bytes[1]).serialize(serializer),
            Some(bytes) => serializer.serialize_bytes(bytes),
        }
    }
}

impl Native {
    fn read<'de, D: Deserializer<'de>>(mut self, deserializer: D) -> Result<Self, D::Error> {
        match self.bytes.as_mut().filter(|_| !READABLE.get()) {
            None => self.text = String::deserialize(deserializer)?,
            Some(bytes) if self.is_tuple => {
                (bytes[0], bytes[1]) = Deserialize::deserialize(deserializer)?
            }
            Some(bytes) => *bytes = ByteBuf::deserialize(deserializer)?.into_vec(),
        }
        Ok(self)
    }
}
