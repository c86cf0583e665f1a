//! A float as the decimal that people wrote.

use core::fmt::{self, LowerExp, Write};

/// The shortest decimal that reads back as a float: `digits × 10^exponent`.
#[derive(Clone, Copy)]
pub struct Shortest {
    /// At most 17 of them.
    pub digits: i64,
    pub exponent: i32,
}

/// Room for the longest float in exponent form, `-1.2345678901234567e-308`.
struct Text([u8; 24], usize);

impl Write for Text {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0
            .get_mut(self.1..self.1 + text.len())
            .ok_or(fmt::Error)?
            .copy_from_slice(text.as_bytes());
        self.1 += text.len();
        Ok(())
    }
}

impl Shortest {
    /// It takes an `f32` or an `f64`. NaN and the infinities print with no exponent, and give `None`.
    pub fn of(float: impl LowerExp) -> Option<Self> {
        let mut text = Text([0; 24], 0);
        write!(text, "{float:e}").ok()?;
        let (mantissa, exponent) = core::str::from_utf8(&text.0[..text.1]).ok()?.split_once('e')?;
        let digits = mantissa.bytes().filter(u8::is_ascii_digit);
        let (value, count) =
            digits.fold((0, 0), |(x, count), digit| (10 * x + i64::from(digit - b'0'), count + 1));
        Some(Self {
            digits: if mantissa.starts_with('-') { -value } else { value },
            exponent: exponent.parse::<i32>().ok()? + 1 - count,
        })
    }
}
