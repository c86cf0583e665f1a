fn main() {
    println!("{}", gint_weight::argument(1));
}
