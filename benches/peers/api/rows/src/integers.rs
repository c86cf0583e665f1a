//! The rows of an integer type. Where they are stamped out, `T` is that type, `native` makes what stands beside it for a
//! `u64`, `amount` makes a count of bits, and `exponent` an exponent.

/// What any ordered number does in std's collections and iterators.
#[macro_export]
macro_rules! collections {
    ($t:ident) => {
        $crate::rows!($t.row, |x| (x.a, x.factors.0), |(a, b)| {
            "==" => a == b,
            "<" => a < b,
            "cmp" => Ord::cmp(a, b),
            "min" => Ord::min(*a, *b),
        });
        $crate::rows!($t.row, |x| x.a, |a| {
            "hash: foldhash" => Unchecked(foldhash::fast::FixedState::default().hash_one(a)),
            "hash: SipHash" => Unchecked(std::hash::BuildHasherDefault::<std::hash::DefaultHasher>::new().hash_one(a)),
        });
        $crate::rows!($t.column, |x| x.a, |xs| {
            "column: min" => xs.iter().copied().min(),
            "column: max by reference" => xs.iter().max().copied(),
            "column: max_by_key" => xs.iter().enumerate().max_by_key(|x| *x.1).map(|x| x.0),
            "column: filter" => xs.iter().filter(|&x| *x > xs[0]).count(),
            "column: sort" => { let mut all = xs.to_vec(); all.sort_unstable(); all[all.len() / 2] },
            "column: BTreeMap" => { let mut map = BTreeMap::new(); xs.iter().for_each(|&x| *map.entry(x).or_insert(0u32) += 1); map.len() },
            "column: group by" => {
                let mut map = HashMap::with_capacity_and_hasher(xs.len(), foldhash::fast::FixedState::default());
                xs.iter().for_each(|&x| *map.entry(x).or_insert(0u32) += 1);
                map.len()
            },
        });
        $t.writer("Display", |a, out: &mut String| { out.clear(); write!(out, "{a}").unwrap() });
    };
}

/// The operators, and the methods whose names most libraries share.
#[macro_export]
macro_rules! integer {
    ($t:ident) => {
        $crate::collections!($t);
        $crate::rows!($t.row, |x| (x.a, x.b), |&(a, b)| {
            "+" => a + b, "-" => a - b, "/" => a / b, "%" => a % b, "&" => a & b, "^" => a ^ b,
        });
        $t.row("*", |x| x.factors, |&(a, b)| a * b);
        $crate::rows!($t.row, |x| (x.a, amount(x.n)), |&(a, n)| { "<<" => a << n, ">>" => a >> n, });
        $crate::rows!($t.row, |x| x.a, |&a| {
            "<< 7" => a << amount(7), ">> 96" => a >> amount(96), "== 0" => a == native(0), "< 1000" => a < native(1000),
            "+ 1" => a + native(1), "/ 10" => a / native(10), "% 10" => a % native(10), "/ 2" => a / native(2),
            "/ 10^18" => a / native(1_000_000_000_000_000_000),
        });
        $t.row("* 997", |x| x.b, |&b| b * native(997));
        $crate::rows!($t.row, |x| (x.a, x.word), |&(a, n)| { "< u64" => a < native(n), "== u64" => a == native(n), "/ u64" => a / native(n), "% u64" => a % native(n), });
        $t.row("* u64", |x| (x.b, x.word), |&(b, n)| b * native(n));
        $crate::methods!($t, |x| (x.a, x.b), |&(a, b)| a(b):
            checked_add checked_sub overflowing_add overflowing_sub saturating_add saturating_sub abs_diff midpoint strict_add strict_sub
            checked_div checked_rem wrapping_div wrapping_rem overflowing_div saturating_div strict_div strict_rem
            div_euclid rem_euclid checked_div_euclid checked_rem_euclid div_floor div_ceil div_rem gcd extended_gcd);
        $crate::methods!($t, |x| x.factors, |&(a, b)| a(b): wrapping_mul checked_mul overflowing_mul saturating_mul strict_mul checked_lcm);
        $crate::methods!($t, |x| x.a, |&a| a():
            count_ones count_zeros leading_zeros trailing_zeros leading_ones trailing_ones reverse_bits swap_bytes is_zero
            wrapping_neg checked_neg overflowing_neg isolate_highest_one isolate_lowest_one highest_one lowest_one);
        $crate::methods!($t, |x| x.positive.0, |&a| a():
            ilog2 ilog10 checked_ilog10 isqrt is_power_of_two next_power_of_two checked_next_power_of_two bit_len byte_len);
        $crate::methods!($t, |x| (x.positive.0, x.positive.1), |&(a, b)| a(b): is_multiple_of next_multiple_of checked_next_multiple_of ilog);
        $crate::methods!($t, |x| x.positive, |&(a, b, m)| a(b, m): add_mod sub_mod mul_mod pow_mod checked_mul_div checked_mul_div_rem);
        $crate::methods!($t, |x| (x.positive.0, x.positive.2), |&(a, m)| a(m): inv_mod jacobi);
        $crate::methods!($t, |x| x.positive.2, |&m| m(): inv_ring is_probable_prime);
        $crate::methods!($t, |x| (x.power.0, exponent(x.power.1)), |&(a, n)| a(n): pow wrapping_pow checked_pow overflowing_pow saturating_pow);
        $crate::rows!($t.column, |x| x.b, |xs| {
            "column: sum" => xs.iter().fold(xs[0], |sum, &x| sum + x),
            "column: checked sum" => xs.iter().try_fold(xs[0], |sum, &x| sum.checked_add(x)),
            "column: times 10^4" => Vec::from_iter(xs.iter().map(|&x| x * native(10_000))).pop(),
        });
        $crate::rows!($t.column, |x| x.a, |xs| {
            "column: filter by a constant" => xs.iter().filter(|&&x| x > native(1 << 40)).count(),
            "column: over 10^4" => Vec::from_iter(xs.iter().map(|&x| x / native(10_000))).pop(),
        });
    };
}

/// What a library that follows the native integers has besides.
#[macro_export]
macro_rules! like_native {
    ($t:ident) => {
        $crate::methods!($t, |x| (x.a, x.n), |&(a, n)| a(n):
            wrapping_shl wrapping_shr checked_shl checked_shr overflowing_shl unbounded_shl unbounded_shr rotate_left rotate_right bit);
        $crate::methods!($t, |x| x.a, |&a| a(): to_be_bytes to_le_bytes);
        $t.row("from_be_bytes", |x| x.a.to_be_bytes(), |&bytes| T::from_be_bytes(bytes));
        $t.row("from_le_bytes", |x| x.a.to_le_bytes(), |&bytes| T::from_le_bytes(bytes));
        $t.column("column: Sum", |x| x.b, |xs| xs.iter().sum::<T>());
        $crate::powers!($t);
        $crate::text!($t);
    };
}

#[macro_export]
macro_rules! powers {
    ($t:ident) => {
        $t.row("pow(2)", |x| x.factors.0, |&a| a.pow(exponent(2)));
        $t.row("2.pow(n)", |x| exponent(x.n / 2), |&n| word(2).pow(n));
        $t.row("10.pow(n)", |x| exponent(x.n / 4), |&n| word(10).pow(n));
    };
}

#[macro_export]
macro_rules! signed {
    ($t:ident) => {
        $crate::methods!($t, |x| x.a, |&a| a(): abs wrapping_abs checked_abs saturating_abs unsigned_abs signum is_negative is_positive saturating_neg);
        $crate::rows!($t.row, |x| x.a, |&a| { "-x" => -a, "< 0" => a < native(0), });
    };
}

#[macro_export]
macro_rules! text {
    ($t:ident) => {
        $t.row("parse", |x| x.a.to_string(), |text| text.parse::<T>().ok());
        $t.row(
            "parse radix 16",
            |x| in_radix(x.positive.0, 16),
            |text| T::from_str_radix(text, 16).ok(),
        );
        $t.row(
            "parse radix 8",
            |x| in_radix(x.positive.0, 8),
            |text| T::from_str_radix(text, 8).ok(),
        );
        $t.row(
            "parse radix 2",
            |x| in_radix(x.positive.0, 2),
            |text| T::from_str_radix(text, 2).ok(),
        );
        $t.row("to_string", |x| x.a, |a| a.to_string());
        $t.writer("Display, padded", |a, out: &mut String| {
            out.clear();
            write!(out, "{a:>40}").unwrap()
        });
        $t.writer("LowerHex", |a, out: &mut String| {
            out.clear();
            write!(out, "{a:x}").unwrap()
        });
        // bnum 0.14 writes bytes that are no text for some values.
        if $t.name != "bnum" {
            $t.writer("Octal", |a, out: &mut String| {
                out.clear();
                write!(out, "{a:o}").unwrap()
            });
        }
        $t.writer("Binary", |a, out: &mut String| {
            out.clear();
            write!(out, "{a:b}").unwrap()
        });
    };
}

/// Conversions, which each library names in its own way.
#[macro_export]
macro_rules! conversions {
    ($t:ident, |$a:ident| $to_u64:expr, $to_f64:expr, |$float:ident| $from_f64:expr) => {
        $t.row("from u64", |x| x.word, |&n| word(n));
        $crate::rows!($t.row, |x| x.a, |&$a| { "to u64, checked" => $to_u64, "to f64" => Unchecked($to_f64), });
        $t.row("from f64", |x| x.positive.0.to_string().parse::<f64>().unwrap(), |&$float| $from_f64);
        $crate::rows!($t.column, |x| x.a, |xs| {
            "column: cast to u64" => Vec::from_iter(xs.iter().map(|&$a| $to_u64)).pop(),
            "column: cast to f64" => Unchecked(Vec::from_iter(xs.iter().map(|&$a| $to_f64))),
        });
    };
}

/// What a peer writes for a `Strict` or a `Checked` operator, and for a quotient that is rounded.
#[macro_export]
macro_rules! by_hand {
    ($t:ident) => {
        $crate::rows!($t.row, |x| (x.a, x.b), |&(a, b)| {
            "Strict +" => a.checked_add(b).unwrap(), "Strict /" => a.checked_div(b).unwrap(), "Divisor" => a / b,
        });
        $crate::rows!($t.row, |x| x.factors, |&(a, b)| {
            "Strict *" => a.checked_mul(b).unwrap(),
            "Checked a * b + a" => a.checked_mul(b).and_then(|x| x.checked_add(a)),
        });
        $t.column("column: Strict sum", |x| x.b, |xs| xs.iter().fold(word(0), |sum, &x| sum.checked_add(x).unwrap()));
        $t.column("column: rescale, rounded", |x| x.a, |xs| {
            let (unit, half) = (word(10_000), word(5000));
            Vec::from_iter(xs.iter().map(|&x| if x < word(0) { (x - half) / unit } else { (x + half) / unit })).pop()
        });
    };
}

/// The bridges that ruint has too.
#[macro_export]
macro_rules! bridges {
    ($t:ident) => {
        use postgres_types::{FromSql, ToSql, Type};
        $t.row(
            "serde_json: read",
            |x| serde_json::to_string(&x.a).unwrap(),
            |text| serde_json::from_str::<T>(text).ok(),
        );
        $t.row(
            "bincode: read",
            |x| bincode::serialize(&x.a).unwrap(),
            |bytes| bincode::deserialize::<T>(bytes).ok(),
        );
        $t.row(
            "borsh: read",
            |x| borsh::to_vec(&x.a).unwrap(),
            |bytes| borsh::from_slice::<T>(bytes).ok(),
        );
        $t.row(
            "rlp: read",
            |x| alloy_rlp::encode(x.a),
            |bytes| alloy_rlp::decode_exact::<T>(bytes).ok(),
        );
        $t.row(
            "ssz: read",
            |x| ssz::Encode::as_ssz_bytes(&x.a),
            |bytes| <T as ssz::Decode>::from_ssz_bytes(bytes).ok(),
        );
        $t.row(
            "SCALE: read",
            |x| parity_scale_codec::Encode::encode(&x.a),
            |bytes| <T as parity_scale_codec::Decode>::decode(&mut &bytes[..]).ok(),
        );
        $t.row(
            "postgres: read",
            |x| {
                let mut out = bytes::BytesMut::new();
                x.a.to_sql(&Type::NUMERIC, &mut out).unwrap();
                out
            },
            |bytes| T::from_sql(&Type::NUMERIC, bytes).ok(),
        );
        $t.row(
            "rand",
            |x| x.word,
            |&seed| {
                Unchecked(rand::RngExt::random::<T>(
                    &mut <rand::rngs::SmallRng as rand::SeedableRng>::seed_from_u64(seed),
                ))
            },
        );
        $t.writer("serde_json: write", |a, out: &mut Vec<u8>| {
            out.clear();
            serde_json::to_writer(out, a).unwrap()
        });
        $t.writer("bincode: write", |a, out: &mut Vec<u8>| {
            out.clear();
            bincode::serialize_into(out, a).unwrap()
        });
        $t.writer("borsh: write", |a, out: &mut Vec<u8>| {
            out.clear();
            borsh::to_writer(out, a).unwrap()
        });
        $t.writer("rlp: write", |a, out: &mut Vec<u8>| {
            out.clear();
            alloy_rlp::Encodable::encode(a, out)
        });
        $t.writer("ssz: write", |a, out: &mut Vec<u8>| {
            out.clear();
            ssz::Encode::ssz_append(a, out)
        });
        $t.writer("SCALE: write", |a, Unchecked(out): &mut Unchecked<Vec<u8>>| {
            out.clear();
            parity_scale_codec::Encode::encode_to(a, out)
        });
        $t.writer("postgres: write", |a, Unchecked(out): &mut Unchecked<bytes::BytesMut>| {
            out.clear();
            a.to_sql(&Type::NUMERIC, out).unwrap();
        });
    };
}
