//! The arithmetic behind one entry point, which `tests/hosts/vms/solana.rs` calls.

use gint::{Bits, Decimal, Int, Mod, Modulus, Rounding, Strict, Width};

/// The numbers of a width and of a call, three operands, and room for the result.
#[repr(C)]
pub struct Request {
    bits: u64,
    call: u64,
    operands: [[u64; 16]; 3],
    result: [u64; 16],
}

fn answer<M: Modulus<Uint = Int<BITS, false>>, const BITS: usize>(request: &mut Request) -> bool
where
    Bits<BITS>: Width,
{
    type Uint<const BITS: usize> = Int<BITS, false>;
    macro_rules! calls {
        (|$a:ident, $b:ident, $c:ident| $($number:literal $name:ident => $call:expr;)+) => {
            match request.call {
                $($number => {
                    #[inline(never)]
                    #[allow(unused_variables, clippy::extra_unused_type_parameters)]
                    fn $name<M: Modulus<Uint = Uint<BITS>>, const BITS: usize>(request: &mut Request) -> bool
                    where Bits<BITS>: Width,
                    {
                        let of = |i: usize| Uint::<BITS>::from_limbs_slice(&request.operands[i][..BITS / 64]).unwrap();
                        let ($a, $b, $c) = (of(0), of(1), of(2));
                        let result: Option<Uint<BITS>> = $call.into();
                        result.map(|x| request.result[..BITS / 64].copy_from_slice(x.as_limbs().as_ref())).is_some()
                    }
                    $name::<M, BITS>(request)
                })+
                _ => false,
            }
        };
    }
    calls! { |a, b, c|
        0 sum => a + b - c;
        1 product => a * b;
        2 quotient => a / b;
        3 remainder => a % b;
        4 checked_mul => a.checked_mul(b);
        5 mul_div => a.checked_mul_div_round(b, c, Rounding::HalfEven);
        6 signed_quotient => (a.cast_signed() / b.cast_signed()).cast_unsigned();
        7 shifts => (a << (b % 2000)) ^ (a >> (c % 2000));
        8 by_constant => a / 10u64.pow(18);
        9 isqrt => a.isqrt();
        10 nth_root => a.nth_root(3);
        11 gcd => a.gcd(b);
        12 mul_mod => a.mul_mod(b, c);
        13 pow_mod => a.pow_mod(b % 1000, c);
        14 inv_mod => a.inv_mod(c);
        15 checked_pow => a.checked_pow(3);
        16 ilog10 => a.checked_ilog10().map(Int::from);
        17 mul_decimal => Strict(a).checked_mul_decimal(wad(b), Rounding::Ceil).map(|x| x.0);
        18 decimal_div => wad(a).checked_div(wad(b)).map(|x| x.to_raw());
        19 decimal_sqrt => wad(a).checked_sqrt().map(|x| x.to_raw());
        20 decimal_pow => wad(a).checked_pow_round(2, Rounding::HalfEven).map(|x| x.to_raw());
        21 decimal_ln_exp => wad(a).checked_ln().and_then(|x| x.checked_exp()).map(|x| x.to_raw());
        22 field => (Mod::<M>::new(a) * Mod::new(b) - Mod::new(c).pow(5)).to_int();
        23 text => a.to_str_radix(10, &mut [0; 310]).ok().and_then(|text| text.parse().ok());
        24 prime => Uint::from(a.is_probable_prime());
    }
}

#[inline(always)]
fn wad<const BITS: usize>(raw: Int<BITS, false>) -> Decimal<Int<BITS, false>, 18>
where
    Bits<BITS>: Width,
{
    Decimal::from_raw(raw)
}

macro_rules! widths {
    ($($M:ident $bits:literal)*) => {
        $(gint::modulus!($M: Int<$bits, false> = Int::<$bits, false>::MAX.wrapping_div(Int::from_u64(3)));)*

        /// Returns whether there is a result.
        #[unsafe(no_mangle)]
        extern "C" fn entrypoint(request: &mut Request) -> u64 {
            match request.bits {
                $($bits => answer::<$M, $bits>(request).into(),)*
                _ => 0,
            }
        }
    };
}
widths!(A 128 B 256 C 512 D 1024);

#[cfg(any(target_arch = "bpf", target_arch = "riscv64"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
