//! `Int`, at a width for each kind of kernel.

use crate::common::*;
use crate::crowded::crowded_same;
use num_integer::Integer;

/// Three operands, of which the last two are not zero, a shift amount and a limb.
#[derive(Debug)]
struct Case {
    operands: [BigInt; 3],
    by: u32,
    limb: u64,
}

impl Case {
    #[inline(never)]
    fn new(g: &mut Gen, r: Range) -> Self {
        let [y, z] = [(); 2].map(|()| Some(r.any(g)).filter(|x| !x.is_zero()).unwrap_or(3.into()));
        Self {
            operands: [r.dividend(g, &y), y, z],
            by: g.below(r.bits) as u32,
            limb: g.limb().max(1),
        }
    }

    /// The result of the call of this name.
    #[inline(never)]
    fn want(&self, r: Range, call: &str) -> Option<BigInt> {
        let Self { operands: [x, y, z], by, limb } = self;
        Some(r.wrap(match call {
            "sum" => x + y - z,
            "product" => x * y + z,
            "quotient" => x / y,
            "remainder" => x % y,
            "both" => (x / y) ^ (x % y),
            "by a limb" => (x / limb) ^ (x % limb),
            "by constants" => x / 10u64.pow(18) + x % 1000 + x / 4096,
            "shifts" => (x << by) ^ (y >> by) ^ (z >> 7),
            "order" => BigInt::from(u8::from(x < y) + 2 * u8::from(y <= z)) + x.max(z),
            "checked" => r.checked(r.checked(x * y)? - z)?,
            "mul_div" => r.checked(x * y / z)?,
            "high half" => (x * y) >> r.bits,
            "text" => x.clone(),
            "root" => x.abs().sqrt(),
            "gcd" => x.gcd(y),
            "mul_mod" => (x * y % z + (x + y) % z) % z,
            "pow_mod" => x.modpow(&(limb >> 40).into(), z),
            "inv_mod" => x.modinv(z)?,
            _ => unreachable!(),
        }))
    }
}

fn either_sign<const BITS: usize, const SIGNED: bool>(case: &Case)
where
    Bits<BITS>: Width,
{
    let want = |call| case.want(range(BITS, SIGNED), call);
    let [a, b, c] = case.operands.each_ref().map(int::<BITS, SIGNED>);
    crowded_same! { case, (a, b, c, by) = (a, b, c, case.by);
        Some(a + b - c) => want("sum");
        Some(a * b + c) => want("product");
        Some(a / b) => want("quotient");
        Some(a % b) => want("remainder");
        Some(a / 10u64.pow(18) + a % 1000 + a / 4096) => want("by constants");
        Some((a << by) ^ (b >> by) ^ (c >> 7)) => want("shifts");
        Some(a.max(c) + (u8::from(a < b) + 2 * u8::from(b <= c))) => want("order");
        (gint::Checked::new(a) * b - c).get() => want("checked");
        a.checked_mul_div(b, c) => want("mul_div");
        Some(a.widening_mul(b).1) => want("high half");
        a.to_string() => case.operands[0].to_string();
        a.to_f64() => case.operands[0].to_string().parse::<f64>().unwrap();
    }
}

fn signed<const BITS: usize>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    if const { is_tested(BITS) } {
        either_sign::<BITS, true>(&Case::new(g, range(BITS, true)));
    }
}

fn unsigned<const BITS: usize>(g: &mut Gen)
where
    Bits<BITS>: Width,
{
    if const { is_tested(BITS) } {
        let case = Case::new(g, range(BITS, false));
        either_sign::<BITS, false>(&case);
        let want = |call| case.want(range(BITS, false), call);
        let [a, b, c] = case.operands.each_ref().map(int::<BITS, false>);
        crowded_same! { case, (a, b, c, limb) = (a, b, c, case.limb);
            Some((a / limb) ^ (a % limb)) => want("by a limb");
            { let (q, r) = a.div_rem(b); Some(q ^ r) } => want("both");
            gint::Divisor::new(b).map(|d| (a / d) ^ (a % d)) => want("both");
            format!("{a:#x}").parse::<Int<BITS, false>>().ok() => want("text");
            a.to_string().parse::<Int<BITS, false>>().ok() => want("text");
            Some(a.isqrt()) => want("root");
            Some(a.gcd(b)) => want("gcd");
            Some(a.mul_mod(b, c).add_mod(a.add_mod(b, c), c)) => want("mul_mod");
            Some(a.pow_mod(Int::from_u64(limb >> 40), c)) => want("pow_mod");
            a.inv_mod(c) => want("inv_mod");
        }
    }
}

#[test]
fn short_types() {
    for_cases(4000, &|g| {
        for check in [unsigned::<64>, unsigned::<128>, unsigned::<192>, unsigned::<256>] {
            check(g);
        }
        [signed::<128>, signed::<256>].iter().for_each(|check| check(g));
    });
}

#[test]
fn long_types() {
    for_cases(500, &|g| {
        for check in [unsigned::<384>, unsigned::<512>, unsigned::<1024>, unsigned::<4096>] {
            check(g);
        }
    });
}

#[test]
fn floats_round_to_even() {
    let edges =
        [0, 1, (1 << 54) - 3, (1 << 54) - 2, (1 << 54) - 1, (1 << 53) + 1, (1 << 53) + 3_u64];
    for (top, shift) in
        edges.into_iter().flat_map(|top| [0_u32, 10, 11, 64, 970, 971, 1030].map(|n| (top, n)))
    {
        for x in [-1, 0, 1].map(|step: i32| (BigInt::from(top) << shift) + step) {
            let want = x.to_string().parse::<f64>().unwrap();
            assert_eq!(int::<1088, true>(&x).to_f64().to_bits(), want.to_bits(), "{x}");
            assert_eq!(int::<1088, true>(&-&x).to_f64(), -want, "-{x}");
        }
    }
}
