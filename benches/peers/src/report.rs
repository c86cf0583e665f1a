//! The results as Markdown.

use rivals::operands::WIDTHS;

#[derive(Clone, Copy)]
pub struct Cell {
    pub nanoseconds: f64,
    /// gint's time ÷ the fastest peer's.
    pub ratio: f64,
    pub peer: &'static str,
}

pub type Table = Vec<(&'static str, [Option<Cell>; WIDTHS.len()])>;

fn line(name: &str, cells: [String; WIDTHS.len()]) -> String {
    format!("| {name} | {} |\n", cells.join(" | "))
}

fn rows(title: &str, table: &Table, show: impl Fn(Cell) -> String) -> String {
    let head =
        line(title, WIDTHS.map(|bits| format!("{bits} bits"))) + "|---|---|---|---|---|---|\n";
    table.iter().fold(head, |text, (name, cells)| {
        text + &line(name, cells.map(|cell| cell.map(&show).unwrap_or_default()))
    })
}

fn summary(name: &str, table: &Table, reduce: impl Fn(&[f64]) -> f64) -> String {
    line(
        name,
        std::array::from_fn(|column| {
            let ratios: Vec<f64> =
                table.iter().filter_map(|(_, cells)| Some(cells[column]?.ratio)).collect();
            if ratios.is_empty() { String::new() } else { format!("**{:.2}**", reduce(&ratios)) }
        }),
    )
}

fn environment() -> String {
    let cpu = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        cpu.lines()
            .filter_map(|line| line.split_once(':'))
            .find(|(key, _)| key.trim() == name)
            .map_or("unknown", |(_, value)| value.trim())
    };
    let versions =
        ["ruint", "alloy-primitives", "bnum", "ethnum", "i256", "primitive-types", "crypto-bigint"]
            .map(|name| {
                let entry = include_str!("../../../tests/Cargo.lock")
                    .split(&format!("name = \"{name}\"\nversion = \""))
                    .last()
                    .unwrap_or_default();
                format!("{name} {}", entry.split('"').next().unwrap_or_default())
            });
    format!(
        "Processor: {}, family {}, model {}.\nPeers: {}, GMP {}.\n",
        field("model name"),
        field("cpu family"),
        field("model"),
        versions.join(", "),
        rivals::gmp_version()
    )
}

pub fn markdown(main: &Table, extra: &Table) -> String {
    let ratio = |cell: Cell| format!("{:.2} {}", cell.ratio, cell.peer);
    let time =
        |cell: Cell| format!("{:.*}", usize::from(cell.nanoseconds < 100.0), cell.nanoseconds);
    let mean = summary("**Geometric mean**", main, |ratios| {
        ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64)
    });
    let worst = summary("**Worst row**", main, |ratios| ratios.iter().copied().fold(0.0, f64::max));
    let all = [&main[..], extra].concat();
    [
        rows("gint ÷ fastest peer", main, ratio) + &mean + &worst,
        rows("Further rows", extra, ratio),
        rows("gint, ns a call", &all, time),
        environment(),
    ]
    .join("\n")
}
