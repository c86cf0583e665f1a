use ruint::aliases::U256;

fn main() {
    let [a, b, c]: [U256; 3] = [1, 2, 3].map(|i| gint_weight::argument(i).parse().unwrap());
    let mixed = ((a + b) * c - a) / b % c;
    let bits = (a << 7u32) ^ (b >> 3u32) | (a & !c);
    println!("{mixed} {bits} {} {}", a.pow(b), a.mul_mod(b, c));
}
