//! A lending service's month end: `cargo run --example lending --features decimal -- loans.csv`.
//!
//! It reads the columns `account`, `balance`, `rate` (a year's, in percent) and `days`, as a
//! spreadsheet saves them. `--comma` says that the decimal mark is a comma. It compounds each
//! balance's interest, splits a fee of 100.00 in proportion, and prints the result as CSV.

use gint::{Decimal, DecimalMark, I256, Rounding};
use std::error::Error;
use std::process::ExitCode;

type Money = Decimal<I256, 2>;
type Rate = Decimal<I256, 27>;
type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FEE: Money = Money::from_raw(gint::int!(100_00));
const COLUMNS: [&str; 4] = ["account", "balance", "rate", "days"];

struct Loan {
    account: String,
    balance: Money,
    owed: Money,
}

/// `balance × (1 + percent / 100)^(days / 365)`, to the nearest cent.
fn compound(balance: Money, percent: Rate, days: I256) -> Option<Money> {
    let yearly =
        Rate::ONE.checked_add(percent.checked_div(Rate::checked_from_int(100.into())?)?)?;
    let years = Rate::checked_from_ratio(days, 365.into(), Rounding::HalfEven)?;
    let growth = yearly.checked_powd(years)?;
    growth.checked_mul_int(balance.to_raw(), Rounding::HalfEven).map(Money::from_raw)
}

/// Each part is the step between two rounded running shares, so the parts add up to the whole.
fn split(whole: Money, weights: &[Money]) -> Option<Vec<Money>> {
    let total = weights.iter().try_fold(Money::ZERO, |sum, &weight| sum.checked_add(weight))?;
    let (mut seen, mut given) = (Money::ZERO, Money::ZERO);
    let part = |&weight: &Money| {
        seen += weight;
        let due = whole.to_raw().checked_mul_div_round(
            seen.to_raw(),
            total.to_raw(),
            Rounding::HalfEven,
        )?;
        Some(Money::from_raw(due) - std::mem::replace(&mut given, Money::from_raw(due)))
    };
    weights.iter().map(part).collect()
}

fn number<const SCALE: u32>(
    name: &str,
    cell: &str,
    mark: DecimalMark,
) -> Result<Decimal<I256, SCALE>> {
    if cell.contains("E+") {
        return Err(
            format!("a spreadsheet has rounded the {name} {cell:?}; save it as text").into()
        );
    }
    match Decimal::<I256, SCALE>::parse_with(cell, mark) {
        Ok(value) if value.is_negative() => Err(format!("the {name} {cell:?} is negative").into()),
        Ok(value) => Ok(value),
        Err(error) => Err(format!("cannot read the {name} {cell:?}: {error}").into()),
    }
}

fn loan([account, balance, rate, days]: [&str; 4], mark: DecimalMark) -> Result<Loan> {
    if ["", "total", "totals", "grand total", "sum"].contains(&&*account.to_lowercase()) {
        return Err(format!("the account {account:?} looks like a row of totals; remove it").into());
    }
    let balance = number("balance", balance, mark)?;
    let percent = number("rate", rate.trim_end_matches('%'), mark)?;
    let owed = compound(balance, percent, number::<0>("days", days, mark)?.to_raw());
    Ok(Loan { account: account.into(), balance, owed: owed.ok_or("the interest overflows")? })
}

fn read(text: &str, delimiter: u8, mark: DecimalMark) -> Result<Vec<Loan>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).trim(csv::Trim::All).flexible(true);
    let mut reader = builder.from_reader(text.as_bytes());
    let header = reader.headers()?.clone();
    let mut columns = [0; 4];
    for (column, name) in columns.iter_mut().zip(COLUMNS) {
        let found = header.iter().position(|cell| cell.eq_ignore_ascii_case(name));
        *column = found.ok_or(format!("line 1: there is no column {name:?}"))?;
    }
    let mut loans = Vec::new();
    for row in reader.records() {
        let row = row?;
        let line = row.position().map_or(0, csv::Position::line);
        if row.iter().all(str::is_empty) {
            continue;
        }
        if row.len() != header.len() {
            return Err(format!("line {line}: {} cells, not {}", row.len(), header.len()).into());
        }
        let cells = columns.map(|column| &row[column]);
        loans.push(loan(cells, mark).map_err(|error| format!("line {line}: {error}"))?);
    }
    Ok(loans)
}

fn run(args: &[String]) -> Result<()> {
    let (path, mark, symbol) = match args {
        [path] => (path, DecimalMark::Point, "."),
        [option, path] | [path, option] if option == "--comma" => (path, DecimalMark::Comma, ","),
        _ => return Err("usage: lending [--comma] FILE".into()),
    };
    let text = std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?;
    // With one kind of line end, the reader counts lines as an editor does.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let header = text.lines().find(|line| !line.is_empty()).unwrap_or_default();
    let delimiter = header.bytes().find(|byte| b",;\t".contains(byte)).unwrap_or(b',');
    let loans = read(&text, delimiter, mark)?;
    let weights: Vec<Money> = loans.iter().map(|loan| loan.owed).collect();
    let fees = split(FEE, &weights).filter(|fees| !fees.is_empty());
    let fees = fees.ok_or("the balances add up to nothing, or to too much, to split the fee")?;

    let mut out = csv::WriterBuilder::new().delimiter(delimiter).from_writer(std::io::stdout());
    out.write_record(["account", "balance", "interest", "fee"])?;
    for (loan, fee) in loans.iter().zip(fees) {
        let cells = [loan.balance, loan.owed - loan.balance, fee];
        out.write_field(&loan.account)?;
        out.write_record(cells.map(|cell| format!("{cell:.2}").replace('.', symbol)))?;
    }
    Ok(out.flush()?)
}

fn main() -> ExitCode {
    let args: Vec<String> =
        std::env::args_os().skip(1).map(|arg| arg.to_string_lossy().into()).collect();
    run(&args)
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
