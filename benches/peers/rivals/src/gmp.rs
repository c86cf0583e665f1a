//! GMP, with results allocated beforehand: `mpn` for the rows of a fixed length, else `mpz`.

use crate::entry::{Answer, Entry};
use crate::operands::{By, Case, Data, Row};
use std::ffi::{CStr, CString, c_char, c_int, c_long, c_ulong};
use std::mem::MaybeUninit;

#[repr(C)]
pub struct Mpz {
    allocated: c_int,
    size: c_int,
    limbs: *mut u64,
}

#[link(name = "gmp")]
unsafe extern "C" {
    static __gmp_version: *const c_char;

    fn __gmpz_init2(z: *mut Mpz, bits: c_ulong);
    fn __gmpz_clear(z: *mut Mpz);

    fn __gmpz_mul(out: *mut Mpz, a: *const Mpz, b: *const Mpz);
    fn __gmpz_mul_ui(out: *mut Mpz, a: *const Mpz, b: c_ulong);

    fn __gmpz_addmul_ui(out: *mut Mpz, a: *const Mpz, b: c_ulong);
    fn __gmpz_tdiv_q(out: *mut Mpz, a: *const Mpz, d: *const Mpz);

    fn __gmpz_tdiv_r(out: *mut Mpz, a: *const Mpz, d: *const Mpz);
    fn __gmpz_set_str(out: *mut Mpz, text: *const c_char, radix: c_int) -> c_int;

    fn __gmpz_get_str(out: *mut u8, radix: c_int, a: *const Mpz) -> *mut u8;
    fn __gmpz_get_d(a: *const Mpz) -> f64;

    fn __gmpz_powm(out: *mut Mpz, a: *const Mpz, e: *const Mpz, m: *const Mpz);
    fn __gmpz_invert(out: *mut Mpz, a: *const Mpz, m: *const Mpz) -> c_int;

    fn __gmpz_tdiv_qr(q: *mut Mpz, r: *mut Mpz, a: *const Mpz, d: *const Mpz);
    fn __gmpz_import(
        z: *mut Mpz,
        len: usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        from: *const u8,
    );
    fn __gmpz_export(
        out: *mut u8,
        len: *mut usize,
        order: c_int,
        size: usize,
        endian: c_int,
        nails: usize,
        z: *const Mpz,
    ) -> *mut u8;

    fn __gmpz_gcd(out: *mut Mpz, a: *const Mpz, b: *const Mpz);
    fn __gmpz_sqrt(out: *mut Mpz, a: *const Mpz);
    fn __gmpz_root(out: *mut Mpz, a: *const Mpz, n: c_ulong) -> c_int;

    fn __gmpn_add_n(out: *mut u64, a: *const u64, b: *const u64, n: c_long) -> u64;
    fn __gmpn_sub_n(out: *mut u64, a: *const u64, b: *const u64, n: c_long) -> u64;

    fn __gmpn_mul_n(out: *mut u64, a: *const u64, b: *const u64, n: c_long);
    fn __gmpn_mullo_n(out: *mut u64, a: *const u64, b: *const u64, n: c_long);

    fn __gmpn_cmp(a: *const u64, b: *const u64, n: c_long) -> c_int;
    fn __gmpn_lshift(out: *mut u64, a: *const u64, n: c_long, by: u32) -> u64;

    fn __gmpn_rshift(out: *mut u64, a: *const u64, n: c_long, by: u32) -> u64;
    fn __gmpn_divrem_1(out: *mut u64, fraction: c_long, a: *const u64, n: c_long, d: u64) -> u64;
}

pub fn version() -> String {
    // SAFETY: GMP exports this as a constant C string.
    unsafe { CStr::from_ptr(__gmp_version) }.to_string_lossy().into()
}

fn negate(limbs: &mut [u64]) {
    let mut borrow = false;
    for limb in limbs {
        (*limb, borrow) = 0u64.borrowing_sub(*limb, borrow);
    }
}

impl Mpz {
    fn with_room(len: usize) -> Self {
        let mut z = MaybeUninit::uninit();
        // SAFETY: `mpz_init2` initializes its argument.
        unsafe {
            __gmpz_init2(z.as_mut_ptr(), 64 * len as c_ulong);
            z.assume_init()
        }
    }

    fn new(limbs: &[u64], signed: bool) -> Self {
        let (mut z, mut limbs) = (Self::with_room(limbs.len()), limbs.to_vec());
        let negative = signed && limbs[limbs.len() - 1] >> 63 == 1;
        if negative {
            negate(&mut limbs);
        }
        // SAFETY: `z` has room for this many limbs.
        unsafe { z.limbs.copy_from(limbs.as_ptr(), limbs.len()) };
        let len = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1) as c_int;
        z.size = if negative { -len } else { len };
        z
    }

    fn to_limbs(&self, len: usize) -> Vec<u64> {
        // SAFETY: `size` limbs are in use.
        let mut limbs =
            unsafe { std::slice::from_raw_parts(self.limbs, self.size.unsigned_abs() as usize) }
                .to_vec();
        limbs.resize(len, 0);
        if self.size < 0 {
            negate(&mut limbs);
        }
        limbs
    }
}

// SAFETY, for each block: an `Mpz` is initialized, and a buffer is given with its length or is checked.
impl Mpz {
    pub fn from_be_bytes(bytes: &[u8]) -> Self {
        let mut z = Self::with_room(bytes.len() / 8 + 1);
        z.read(bytes);
        z
    }

    pub fn to_be_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![];
        self.write(&mut bytes);
        bytes
    }

    /// Reads big-endian bytes, by whole limbs where it can.
    pub fn read(&mut self, bytes: &[u8]) {
        let size = if bytes.len().is_multiple_of(8) { 8 } else { 1 };
        unsafe { __gmpz_import(self, bytes.len() / size, 1, size, 1, 0, bytes.as_ptr()) }
    }

    pub fn write(&self, bytes: &mut Vec<u8>) {
        bytes.resize(8 * self.size.unsigned_abs() as usize, 0);
        unsafe { __gmpz_export(bytes.as_mut_ptr(), &mut 0, 1, 8, 1, 0, self) };
    }

    pub fn set_power(&mut self, base: &Self, exponent: &Self, modulus: &Self) {
        unsafe { __gmpz_powm(self, base, exponent, modulus) }
    }

    pub fn set_div_rem(&mut self, remainder: &mut Self, a: &Self, d: &Self) {
        unsafe { __gmpz_tdiv_qr(self, remainder, a, d) }
    }

    pub fn print(&self, out: &mut [u8]) {
        assert!(10 * out.len() > 193 * self.size.unsigned_abs() as usize + 30);
        unsafe { __gmpz_get_str(out.as_mut_ptr(), 10, self) };
    }
}

impl Clone for Mpz {
    fn clone(&self) -> Self {
        let len = self.size.unsigned_abs() as usize;
        let mut z = Self::with_room(len);
        // SAFETY: `len` limbs are in use in one, and there is room for them in the other.
        unsafe { z.limbs.copy_from(self.limbs, len) };
        z.size = self.size;
        z
    }
}

impl Drop for Mpz {
    fn drop(&mut self) {
        // SAFETY: it was initialized, and is not used again.
        unsafe { __gmpz_clear(self) }
    }
}

/// Only what the row reads is allocated, so that GMP has no more to keep in the cache than others.
#[derive(Clone)]
struct Operands {
    a: Mpz,
    b: Mpz,
    modulus: Mpz,
    text: Option<CString>,
}

impl Operands {
    fn new(row: Row, case: &Case) -> Self {
        let count = match row {
            Row::Parse(_) => 0,
            Row::Print(_) | Row::ToF64 | Row::Isqrt => 1,
            Row::MulMod | Row::PowMod | Row::InvMod => 3,
            _ => 2,
        };
        let number = |i, limbs: &[u64]| {
            Mpz::new(if i < count { limbs } else { &[0] }, row == Row::SignedDiv)
        };
        let text = (!case.text.is_empty()).then(|| CString::new(&*case.text).unwrap());
        Self {
            a: number(0, &case.a),
            b: number(1, &case.b),
            modulus: number(2, &case.modulus),
            text,
        }
    }

    fn text(&self) -> *const c_char {
        self.text.as_deref().unwrap_or(c"").as_ptr()
    }
}

struct Results {
    out: Mpz,
    spare: [Mpz; 2],
    text: Vec<u8>,
}

fn mpz<O>(
    data: &Data,
    op: impl Fn(&Operands, &mut Results) -> O + 'static,
    answer: impl Fn(O, &Results) -> Answer,
) -> Entry {
    let operands = |case| Operands::new(data.row, case);
    let room = || Mpz::with_room(data.bits / 32 + 2);
    Entry::new(
        "GMP",
        data.cases.iter().map(operands).collect(),
        Results { out: room(), spare: [room(), room()], text: vec![0; 2048] },
        op,
        answer,
    )
}

/// `op` gets an output of twice the width, the two operands, and the shift.
fn mpn<const N: usize>(
    data: &Data,
    op: impl Fn(*mut u64, *const u64, *const u64, u32) + 'static,
) -> Entry {
    let kept = match data.row {
        Row::WideningMul => 2 * N,
        Row::Compare => 1,
        _ => N,
    };
    let array = |limbs: &[u64]| <[u64; N]>::try_from(limbs).unwrap();
    let answer = |(), out: &Vec<u64>| Answer::Limbs(out[..kept].to_vec());
    if matches!(data.row, Row::Shl | Row::Shr | Row::Div(_)) {
        let inputs =
            data.cases.iter().map(|case| (array(&case.a), case.b[0], case.shift)).collect();
        return Entry::new(
            "GMP",
            inputs,
            vec![0; 2 * N],
            move |(a, b, by), out| op(out.as_mut_ptr(), a.as_ptr(), b, *by),
            answer,
        );
    }
    let inputs = data.cases.iter().map(|case| (array(&case.a), array(&case.b))).collect();
    Entry::new(
        "GMP",
        inputs,
        vec![0; 2 * N],
        move |(a, b), out| op(out.as_mut_ptr(), a.as_ptr(), b.as_ptr(), 0),
        answer,
    )
}

fn entry<const N: usize>(data: &Data) -> Option<Entry> {
    let n = N as c_long;
    let number = |(), r: &Results| Answer::Limbs(r.out.to_limbs(N));
    let optional = |found: bool, r: &Results| if found { number((), r) } else { Answer::Missing };
    let text = |_, r: &Results| {
        Answer::Text(CStr::from_bytes_until_nul(&r.text).unwrap().to_string_lossy().into())
    };
    // SAFETY: every pointer is to an initialized `Mpz`, or to as many limbs or bytes as the call
    // uses; no divisor or modulus is zero.
    Some(unsafe {
        match data.row {
            Row::Add => mpn::<N>(data, move |out, a, b, _| _ = __gmpn_add_n(out, a, b, n)),
            Row::Sub => mpn::<N>(data, move |out, a, b, _| _ = __gmpn_sub_n(out, a, b, n)),
            Row::Mul => mpn::<N>(data, move |out, a, b, _| __gmpn_mullo_n(out, a, b, n)),
            Row::WideningMul => mpn::<N>(data, move |out, a, b, _| __gmpn_mul_n(out, a, b, n)),
            Row::Compare => {
                mpn::<N>(data, move |out, a, b, _| *out = (__gmpn_cmp(a, b, n) < 0).into())
            }
            Row::Shl => mpn::<N>(data, |out, a, _, by| {
                let whole = by as usize / 64;
                out.write_bytes(0, whole);
                match by % 64 {
                    0 => out.add(whole).copy_from(a, N - whole),
                    by => _ = __gmpn_lshift(out.add(whole), a, (N - whole) as c_long, by),
                }
            }),
            Row::Shr => mpn::<N>(data, |out, a, _, by| {
                let whole = by as usize / 64;
                out.add(N - whole).write_bytes(0, whole);
                match by % 64 {
                    0 => out.copy_from(a.add(whole), N - whole),
                    by => _ = __gmpn_rshift(out, a.add(whole), (N - whole) as c_long, by),
                }
            }),
            Row::Div(By::Bits32 | By::Bits64) => {
                mpn::<N>(data, move |out, a, d, _| _ = __gmpn_divrem_1(out, 0, a, n, *d))
            }
            Row::Div(_) | Row::SignedDiv | Row::CheckedDiv => {
                mpz(data, |x, r| __gmpz_tdiv_q(&mut r.out, &x.a, &x.b), number)
            }
            Row::Rem => mpz(data, |x, r| __gmpz_tdiv_r(&mut r.out, &x.a, &x.b), number),
            Row::CheckedMul => mpz(
                data,
                |x, r| {
                    __gmpz_mul(&mut r.out, &x.a, &x.b);
                    r.out.size <= N as c_int
                },
                optional,
            ),
            Row::Print(radix) => mpz(
                data,
                move |x, r| __gmpz_get_str(r.text.as_mut_ptr(), radix as c_int, &x.a),
                text,
            ),
            Row::Parse(radix) => mpz(
                data,
                move |x, r| __gmpz_set_str(&mut r.out, x.text(), radix as c_int) == 0,
                optional,
            ),
            Row::ToF64 => mpz(data, |x, _| __gmpz_get_d(&x.a), |value, _| Answer::Float(value)),
            Row::MulMod => mpz(
                data,
                |x, r| {
                    __gmpz_mul(&mut r.spare[0], &x.a, &x.b);
                    __gmpz_tdiv_r(&mut r.out, &r.spare[0], &x.modulus);
                },
                number,
            ),
            Row::PowMod => {
                mpz(data, |x, r| __gmpz_powm(&mut r.out, &x.a, &x.b, &x.modulus), number)
            }
            Row::InvMod => {
                mpz(data, |x, r| __gmpz_invert(&mut r.out, &x.a, &x.modulus) != 0, optional)
            }
            Row::Gcd => mpz(data, |x, r| __gmpz_gcd(&mut r.out, &x.a, &x.b), number),
            Row::Isqrt => mpz(data, |x, r| __gmpz_sqrt(&mut r.out, &x.a), number),
            Row::Swap if N == 4 => mpz(
                data,
                |x, Results { out, spare: [amount, product], text }| {
                    __gmpz_set_str(out, x.text(), 10);
                    __gmpz_mul_ui(amount, out, 997);
                    __gmpz_mul(product, amount, &x.b);
                    __gmpz_addmul_ui(amount, &x.a, 1000);
                    __gmpz_tdiv_q(out, product, amount);
                    __gmpz_get_str(text.as_mut_ptr(), 10, out)
                },
                text,
            ),
            _ => return None,
        }
    })
}

pub fn entries(data: &Data) -> Option<Entry> {
    match data.bits {
        128 => entry::<2>(data),
        256 => entry::<4>(data),
        512 => entry::<8>(data),
        1024 => entry::<16>(data),
        _ => entry::<64>(data),
    }
}

/// GMP's entry for one of the real calls, where it is among the quickest.
pub fn real_call(call: &str, cases: &[calls::Case]) -> Option<Entry> {
    let row = match call {
        "checked_div" | "a / b" => Row::CheckedDiv,
        "checked_rem" => Row::Rem,
        "mul_mod" => Row::MulMod,
        "isqrt" | "nth_root(3)" => Row::Isqrt,
        _ => return None,
    };
    let case = |x: &calls::Case| {
        let [a, b, modulus] = [x.a, x.b, x.c].map(Vec::from);
        Case { a, b, modulus, shift: 0, text: String::new() }
    };
    let data = Data { row, bits: 256, cases: cases.iter().map(case).collect() };
    if call != "nth_root(3)" {
        return entries(&data);
    }
    // SAFETY: both are initialized.
    let root = |x: &Operands, r: &mut Results| unsafe { __gmpz_root(&mut r.out, &x.a, 3) };
    Some(mpz(&data, root, |_, r| Answer::Limbs(r.out.to_limbs(4))))
}
