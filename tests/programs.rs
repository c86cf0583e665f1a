//! Whole programs, built by cargo: the examples, and code that must or must not compile.

use std::fs;
use std::path::Path;
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

const FEATURES: [(&str, bool); 2] =
    [("ct", cfg!(feature = "ct")), ("decimal", cfg!(feature = "decimal"))];

/// Runs a program in a scratch package of its own. Returns its output, or what the
/// compiler or the program wrote to standard error.
fn run(name: &str, source: &str, args: &[&str]) -> Result<String, String> {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs");
    let package = scratch.join(name);
    let manifest = format!(
        "[package]\nname = {name:?}\nedition = '2024'\n[workspace]\n[dependencies]\ncsv = '1'\nencoding_rs = '0.8'\n\
         hmac = '0.12'\nsha2 = {{ version = '0.10', default-features = false }}\n\
         gint = {{ path = {ROOT:?}, features = {on:?} }}\n[features]\nct = []\ndecimal = []\ndefault = {on:?}\n",
        on = FEATURES.iter().filter(|(_, on)| *on).map(|(name, _)| name).collect::<Vec<_>>()
    );
    fs::create_dir_all(package.join("src")).unwrap();
    for (file, text) in [("Cargo.toml", &*manifest), ("src/main.rs", source)] {
        if fs::read_to_string(package.join(file)).ok().as_deref() != Some(text) {
            fs::write(package.join(file), text).unwrap();
        }
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(&package).env("CARGO_TARGET_DIR", scratch.join("target"));
    let output = cargo.args(["run", "--quiet", "--offline", "--"]).args(args).output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).trim_end().replace("\r\n", "\n");
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
}

fn example(name: &str, args: &str) -> Result<String, String> {
    let source = fs::read_to_string(format!("{ROOT}/examples/{name}.rs")).unwrap();
    run(name, &source, &args.split_whitespace().collect::<Vec<_>>())
}

/// An example's source, with the path of its one module written out.
#[cfg(any(feature = "ct", feature = "decimal"))]
fn with_module(source: &str, module: &str) -> String {
    let line = format!("mod {};", module.rsplit('/').next().unwrap());
    source.replace(&line, &format!("#[path = {:?}] {line}", format!("{ROOT}/examples/{module}.rs")))
}

#[test]
fn tour() {
    let want = "\
supply:       120450000250000000000000000 wei
0.3% of it:   361350.00075 coins
1/3 mod p:    0xaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa9fffffd75
times 3:      1
MAX + 1:      0
checked:      None
Strict:       0
Checked:      Err(Overflow)
y^2 in Mod:   8
debt / 7:     -142857142857142857142857142857142857142874, remainder -5
2^53 + 1 > 2f64.powi(53): true
1.005 in cents: the amount has more decimals than the unit, at byte 4";
    let further =
        [("decimal", "\n1.05^10:      1.628894626777441406"), ("ct", "\nSecret(..)^2: 8")];
    let further = further.iter().filter(|(name, _)| FEATURES.contains(&(name, true)));
    let want = further.fold(want.to_owned(), |want, (_, line)| want + line);
    assert_eq!(run("tour", include_str!("../examples/tour.rs"), &[]).unwrap(), want);
}

#[test]
fn calc() {
    for (args, want) in [
        ("2213 divrem 13", "170 3"),
        ("0xff add -256", "-1"),
        ("1 sub 3", "-2"),
        ("2 pow 100", "1267650600228229401496703205376"),
        ("-12 gcd 18", "6"),
        ("4 lcm -6", "12"),
        ("-30 root 3", "-3 -3"),
        ("12345678901234567890 digits 0x100000000", "[3944680146, 2874452364]"),
        (
            "12345678901234567890123 mul -98765432109876543210987",
            "-1219326311370217952261797134336296860222381401",
        ),
    ] {
        assert_eq!(example("calc", args).as_deref(), Ok(want));
    }
    for (args, cause) in [
        ("2 pow 16383", "overflow"),
        ("1 divrem 0", "division by zero"),
        ("1x add 1", "outside the radix, at byte 1"),
        ("-4 root 2", "no even root"),
        ("1 add", "usage"),
    ] {
        assert!(example("calc", args).unwrap_err().contains(cause), "{args}");
    }
}

#[test]
fn swap() {
    assert_eq!(example("swap", "").unwrap(), "1.5 ETH buys 4934.263608 USDC");
    assert!(example("swap", "1,500").unwrap_err().contains("the comma could group digits"));
}

/// The figures are those of the same formulas on Python's integers and decimals.
#[test]
#[cfg(feature = "decimal")]
fn defi() {
    let want = "invariant:  3099975183325261424188113\n1000 buy:   999794215132356163413\n\
        rate:       0.4175\nin 30 days: 931419560576\nno pool:    division by zero";
    assert_eq!(example("defi", "").unwrap(), want);
}

#[test]
#[cfg(feature = "decimal")]
fn lending() {
    let source = with_module(include_str!("../examples/lending/main.rs"), "lending/sheet");
    let on_bytes = |option: Option<&str>, csv: &[u8]| {
        let path = format!("{}/loans.csv", env!("CARGO_TARGET_TMPDIR"));
        fs::write(&path, csv).unwrap();
        let args: Vec<&str> = option.into_iter().chain([&*path]).collect();
        run("lending", &source, &args)
    };
    let on = |option: Option<&str>, csv: &str| on_bytes(option, csv.as_bytes());
    let rows = "account,balance,rate,days\na,\"1,000.00\",5%,730\nb,1102.5,0,9\nc,1050,5,365\n";
    let want = "account,balance,interest,fee\n\
        a,1000.00,102.50,33.33\nb,1102.50,0.00,33.34\nc,1050.00,52.50,33.33";
    assert_eq!(on(None, rows).unwrap(), want);
    let german = "\u{feff}Days;Account;Balance;Rate\r\n73;a;1.000;4,5 %\r\n;;;\r\n";
    let want = "account;balance;interest;fee\na;1000,00;8,84;100,00";
    assert_eq!(on(Some("--comma"), german).unwrap(), want);
    let error = on(None, "account;balance;rate;days\na;1.000;4;365").unwrap_err();
    assert!(error.contains("line 2") && error.contains("--comma"), "{error}");
    let saved = "sep=;\r\nLoans, March;;;\r\n\r\naccount;balance;rate;days\r\nZo\u{eb} \u{20ac};1000.5;0;1\r\n";
    let utf16: Vec<u8> =
        [0xfeff].into_iter().chain(saved.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let windows: Vec<u8> = saved.chars().map(|c| u8::try_from(c).unwrap_or(0x80)).collect();
    for bytes in [saved.as_bytes(), &utf16] {
        let want = "account;balance;interest;fee\nZo\u{eb} \u{20ac};1000.50;0.00;100.00";
        assert_eq!(on_bytes(None, bytes).unwrap(), want);
    }
    for bytes in [&windows[..], &utf16[2..], b"PK\x03\x04\x14\0"] {
        assert!(
            on_bytes(None, bytes).unwrap_err().contains("not in UTF-8; save it as \"CSV UTF-8\"")
        );
    }
    assert!(on(None, "account,balance,rate,days\n").unwrap_err().contains("header"));
    let exact = on(None, "account,balance,rate,days\na,1.250050E+04,0,1\n").unwrap();
    assert!(exact.ends_with("a,12500.50,0.00,100.00"), "{exact}");
    for (row, cause) in [
        ("d,1.25E+04,5,1", "line 5: a spreadsheet has rounded"),
        ("d,1.25e+04,5,1", "line 5: a spreadsheet has rounded"),
        ("d,1.005,5,1", "line 5: the balance \"1.005\" has more than 2 decimals"),
        ("d,\"1250,50\",5,1", "\"1250,50\" seems to have a decimal comma; run with --comma"),
        ("\nd,n/a,5,1", "line 6: the balance \"n/a\" is not a number"),
        (",1,5,1", "line 5: the account is blank"),
        ("d,1.23457E+11,5,1", "line 5: a spreadsheet has rounded"),
        ("Total,3152.5,10,1104", "line 5: the account \"Total\" looks like a row of totals"),
        ("d,1000,\"4,125\",365", "line 5: the rate \"4,125\" could have a decimal point or a"),
        ("d,\"4,125\",4,365", "line 5: the balance \"4,125\" could have a decimal point or a"),
        (&format!("d,{},5,1", "é".repeat(100_000)), "éé\"... is not a number"),
        ("d,1,5,5,1", "line 5: 5 cells, not 4"),
        ("d,1,500,99999", "line 5: the interest overflows"),
    ] {
        let error = on(None, &format!("{rows}{row}\n")).unwrap_err();
        assert!(error.contains(cause) && error.len() < 300, "{error}");
    }
    let grouped = on(Some("--point"), "account,balance,rate,days\na,\"4,125\",4.125,365\n");
    assert!(grouped.unwrap().ends_with("a,4125.00,170.16,100.00"));
}

#[test]
fn secp256k1() {
    assert_eq!(
        example("secp256k1", "").unwrap(),
        "the signature is valid: true\nwith one bit changed:   false"
    );
}

/// The vectors are those of RFC 6979, appendix A.2.5.
#[test]
#[cfg(feature = "ct")]
fn p256() {
    let modules = ["p256/ecdsa", "p256/nonce", "p256/signer"];
    let source = modules
        .iter()
        .fold(include_str!("../examples/p256/main.rs").to_owned(), |s, m| with_module(&s, m));
    for [message, r, s] in [
        [
            "sample",
            "efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716",
            "f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8",
        ],
        [
            "test",
            "f1abb023518351cd71d881567b1ea663ed3efcf6c5132b354f28d3b0b7d38367",
            "019f4113742a2b14bd25926b49c649155f267e60d3814b4c0cc84250e46f0083",
        ],
    ] {
        assert_eq!(run("p256", &source, &[message]).unwrap(), format!("r = {r}\ns = {s}"));
    }
    for key in ["0", "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551"] {
        assert!(
            run("p256", &source, &["", key]).unwrap_err().contains("above 0 and below the order")
        );
    }
}

/// The digits are those of Python's `pow(2, d, n)`.
#[test]
#[cfg(feature = "ct")]
fn rsa() {
    let source =
        with_module(&with_module(include_str!("../examples/rsa/main.rs"), "rsa/crt"), "rsa/key");
    assert_eq!(run("rsa", &source, &[]).unwrap(), "0xc0ffee");
    let root = run("rsa", &source, &["2"]).unwrap();
    assert!(
        root.starts_with("0x497ca45fb4107afcffca990c5b27e1a0")
            && root.ends_with("2df660524806a922ded2b01e4841b31f")
    );
    let too_large = format!("0x{}", "f".repeat(512));
    assert!(run("rsa", &source, &[&too_large]).unwrap_err().contains("not below the modulus"));
}

/// The vectors are those of RFC 7748, sections 5.2 and 6.1.
#[test]
#[cfg(feature = "ct")]
fn x25519() {
    let source = with_module(include_str!("../examples/x25519/main.rs"), "x25519/curve");
    let on = |args: &[&str]| run("x25519", &source, args);
    let shared = "4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742";
    assert_eq!(on(&[]).unwrap(), format!("Alice finds {shared}\nBob finds   {shared}"));
    let (nine, zero) = (&*format!("{:0<64}", "09"), &*"0".repeat(64));
    for [k, u, rounds, want] in [
        [
            "a546e36bf0527c9d3b16154b82465edd62144c0ac1fc5a18506a2244ba449ac4",
            "e6db6867583030db3594c1a424b15f7c726624ec26b3353b10a903a6d0ab1c4c",
            "1",
            "c3da55379de9c6908e94ea4df28d084f32eccf03491c71f754b4075577a28552",
        ],
        [
            "4b66e9d4d1b4673c5ad22691957d6af5c11b6421e0ea01d42ca4169e7918ba0d",
            "e5210f12786811d3f4b7959d0538ae2c31dbe7106fc03c3efc4cd549c715a493",
            "1",
            "95cbde9476e8907d7aade45cb4b873f88b595a68799fa152e6f8f7647aac7957",
        ],
        [nine, nine, "1", "422c8e7a6227d7bca1350b3e2bb7279f7897b87bb6854b783c60e80311ae3079"],
        [nine, nine, "1000", "684cf59ba83309552800ef566f2f4d3c1c3887c49360e3875f2eb94d99532c51"],
        [nine, zero, "1", zero],
    ] {
        assert_eq!(on(&[k, u, rounds]).unwrap(), want);
    }
    assert!(on(&["9", nine]).unwrap_err().contains("64 hexadecimal digits"));
}

#[test]
fn mistakes_get_a_compile_error_that_says_why() {
    for (body, cause) in [
        ("let _ = Int::<100, false>::ZERO;", "must be a multiple of 64 from 64 to 16384"),
        ("let _: Option<Int<16448, true>> = None;", "must be a multiple of 64 from 64 to 16384"),
        ("fn f<const N: usize>(_: Int<N, true>) {}", "add `where gint::Bits<BITS>: gint::Width`"),
        ("let _x: U128 = int!(0x1_00000000_00000000_00000000_00000000);", "too large for the type"),
        (
            "let _x: I128 = int!(-170141183460469231731687303715884105729);",
            "too small for the type",
        ),
        ("let _x: U256 = int!(-1);", "negative but the type is unsigned"),
        ("let _: U384 = U256::ONE.full_mul(U256::ONE);", "must have twice the width"),
        ("let _ = Strict(U256::ONE) + Strict(U512::ONE);", "expected the same type"),
        #[cfg(feature = "decimal")]
        ("Decimal::<U128, 2>::ONE + Decimal::<U128, 3>::ONE;", "to change a `Decimal`'s type"),
        ("let _ = U256::ONE + I256::ONE;", "different widths or signs do not mix"),
        ("let _ = U256::ONE & 1.0;", "a bit operator"),
        ("let _ = U256::ONE.to::<f64>();", "call `to_f64`"),
        ("let _: U256 = Montgomery::new(U256::ONE).unwrap().one();", "found `Residue<256>`"),
        ("let _ = Strict::<U256>::from(1.5);", "is not a native integer"),
        (
            "let _: Strict<U256> = Strict(U512::ONE).into();",
            "Strict<gint::Int<512, false>>>` is not",
        ),
        ("let _ = Strict(U256::ONE) * 1.5;", "floats are not operands"),
        ("let _ = Strict(U256::ONE) + Checked::new(U256::ONE);", "do not mix"),
        ("let _ = Checked::new(U256::ONE) == Checked::new(U256::ONE);", "cannot be applied"),
        ("modulus!(P: U256 = 10);", "a modulus must be odd and above 1"),
        ("modulus!(P: U256 = 17, generator = 2);", "a generator must not be a square"),
        ("modulus!(P: U256 = 21, generator = 2);", "a modulus with a generator must be prime"),
        ("modulus!(P: I256 = 7);", "is not an unsigned `Int`"),
        ("let _: Option<Mod<U256>> = None;", "declare one with `gint::modulus!"),
        ("modulus!(P: U256 = 7); Mod::<P>::ONE.pow(1u32);", "a `u64` or an unsigned `Int`"),
        ("modulus!(P: U256 = 7); modulus!(Q: U256 = 7); Mod::<P>::ONE + Mod::<Q>::ONE;", "Mod<Q>"),
        #[cfg(feature = "ct")]
        ("Secret::new(I256::ONE);", "expected an unsigned `Int` or a `Mod`"),
        #[cfg(feature = "ct")]
        ("Secret::new(U256::ONE) == Secret::new(U256::ONE);", "cannot be applied"),
        #[cfg(feature = "decimal")]
        ("let _ = Decimal::<U128, 39>::from_raw(U128::ONE);", "the scale is too large"),
        #[cfg(feature = "decimal")]
        ("let _x: Decimal<U128, 2> = dec!(1.005);", "more decimals"),
        #[cfg(feature = "decimal")]
        ("let _x = Decimal::<Int<64, false>, 19>::TWO;", "2 does not fit"),
        #[cfg(feature = "decimal")]
        ("Decimal::<U128, 2>::checked_from(0.5);", "call `checked_from_round`"),
    ] {
        let error =
            run("mistake", &format!("use gint::*; fn main() {{ {body} }}"), &[]).unwrap_err();
        assert!(error.contains(cause), "{body}\n{error}");
    }
}

/// The compiler lists the impls that come near, so none may be there that never applies.
#[test]
#[cfg(all(feature = "ct", feature = "decimal"))]
fn an_error_claims_no_impl_that_does_not_exist() {
    for (body, claim) in [
        ("let _: Decimal<U128, 2> = \"1\".into();", "From<f64>"),
        ("let _: Strict<U256> = 0.5.into();", "From<f64>"),
        ("let _: U256 = [1u8].into();", "From<&str>"),
        ("modulus!(P: U256 = 7); Mod::<P>::ONE * &Secret::new(Mod::<P>::ONE);", "native"),
    ] {
        let error =
            run("mistake", &format!("use gint::*; fn main() {{ {body} }}"), &[]).unwrap_err();
        assert!(error.contains("due to 1 previous error") && !error.contains(claim), "{error}");
    }
}

/// It is a program of its own, as serde_json's impls alone would stop the comparisons from compiling.
#[test]
fn conversions_and_comparisons_are_inferred() {
    let source = r#"
        use gint::*;
        fn main() {
            fn of_width<const SIGNED: bool>(x: Int<256, SIGNED>) -> Int<256, SIGNED> { x }
            let signed = of_width((-5i32).into());
            let same: I8192 = I8192::NEG_ONE.into();
            let native: u128 = Int::<128, false>::ONE.into();
            let narrow = u8::from(true) + u8::try_from(U256::ONE).unwrap() + U256::ONE.try_into().unwrap_or(9u8);
            assert_eq!((narrow, f32::from(2u8), of_width(3i8.into()).to::<i8>()), (3, 2.0, 3));
            let (equal, above) = (5i32 == "5".parse().unwrap(), 5i32 > [1, 2].iter().sum());
            println!("{signed} {} {native} {equal} {above}", same.abs());
        }"#;
    assert_eq!(run("inference", source, &[]).unwrap(), "-5 1 1 true true");
}

/// The compiler stops a constant after two million steps. The figure is Python's `pow(5, 4095, p)`.
#[test]
fn a_table_of_4096_field_elements_is_a_constant() {
    let source = "
        use gint::{Mod, U256, int};

        gint::modulus!(P: U256 = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff);
        static POWERS: [Mod<P>; 4096] = {
            let (mut table, five, mut i) = ([Mod::ONE; 4096], Mod::<P>::new(int!(5)), 1);
            while i < table.len() {
                table[i] = table[i - 1].const_mul(five);
                i += 1;
            }
            table
        };

        fn main() {
            println!(\"{:x}\", POWERS[4095]);
        }";
    let want = "7fb663979be76311858ad098311b688080900fbf135011a6bb0fe8bd07b1d225";
    assert_eq!(run("table", source, &[]).unwrap(), want);
}

/// CSURF-512's prime, whose least non-square is 347.
#[test]
fn a_root_builds_where_the_least_non_square_is_large() {
    let odd_primes =
        (3..=389u32).filter(|n| (2..*n).all(|d| n % d != 0) && ![347, 359].contains(n));
    let p = odd_primes.fold(num_bigint::BigUint::from(24u8), |p, n| p * n) - 1u8;
    let secret = if cfg!(feature = "ct") {
        "assert_eq!(gint::Secret::new(four).sqrt().unwrap().reveal(), 2.into());"
    } else {
        ""
    };
    let source = format!(
        "gint::modulus!(P: gint::Int<576, false> = {p:#x});
        fn main() {{ let four = gint::Mod::<P>::from(4); {secret} println!(\"{{:?}}\", four.sqrt()); }}"
    );
    assert_eq!(run("csurf", &source, &[]).unwrap(), "Some(2)");
}

#[test]
fn inference_holds_in_unrelated_and_in_generic_code() {
    let source = "
        use gint::{Bits, Int, U256, Width, int};

        fn f<const N: usize, const S: bool>(x: Int<N, S>) -> U256 where Bits<N>: Width {
            let ten = int!(10, U256);
            ten * U256::from(2) + x.saturating_add(int!(1)).to::<U256>()
        }

        fn main() {
            assert_eq!(Vec::<u8>::new(), []);
            println!(\"{}\", f(gint::I512::ONE));
        }";
    assert_eq!(run("inference", source, &[]).unwrap(), "22");
}
