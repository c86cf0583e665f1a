//! A lending service's month end: `cargo run --example lending --features decimal -- loans.csv`.
//!
//! It reads the columns `account`, `balance`, `rate` (a year's, in percent) and `days`, as a
//! spreadsheet saves them. `--comma` or `--point` says which decimal mark the numbers have. It compounds
//! each balance's interest, splits a fee of 100.00 in proportion, and prints the result as CSV.

mod sheet;

use gint::{Checked, Decimal, DecimalMark, I256, ParseErrorKind, Rounding, dec};
use sheet::Sheet;
use std::error::Error;
use std::process::ExitCode;

type Money = Decimal<I256, 2>;
type Rate = Decimal<I256, 27>;
type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FEE: Money = dec!(100.00);

struct Loan {
    account: String,
    balance: Money,
    owed: Money,
}

/// `balance × (1 + percent / 100)^(days / 365)`, to the nearest cent.
fn compound(balance: Money, percent: Rate, days: Decimal<I256, 0>) -> Option<Money> {
    let years = Checked::from(Rate::checked_from(days)?).div_round(365, Rounding::HalfEven);
    let growth = (Checked::from(percent) / 100u8 + 1u8).powd(years);
    Money::checked_from_round((growth * Rate::checked_from(balance)?).get()?, Rounding::HalfEven)
}

/// Each part is the step between two rounded running shares, so the parts add up to the whole.
fn split(whole: Money, weights: &[Money]) -> Option<Vec<Money>> {
    let total = weights.iter().sum::<Checked<Money>>().get()?;
    let (mut seen, mut given) = (Money::ZERO, Money::ZERO);
    let part = |&weight: &Money| {
        seen += weight;
        let due = whole.checked_mul_div_round(seen, total, Rounding::HalfEven)?;
        Some(due - std::mem::replace(&mut given, due))
    };
    weights.iter().map(part).collect()
}

/// Whether an `E+` or `e+` form ends before so many `decimals`, and so may have dropped digits.
fn is_rounded(cell: &str, decimals: u32) -> bool {
    let Some((digits, exponent)) = cell.split_once("E+").or(cell.split_once("e+")) else {
        return false;
    };
    let shown = digits.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len() as u64);
    exponent.parse::<u32>().is_ok_and(|exponent| shown < u64::from(exponent) + u64::from(decimals))
}

/// A cell for a message, in quotes, and cut short if it is long.
fn quoted(cell: &str) -> String {
    match cell.char_indices().nth(40) {
        Some((end, _)) => format!("{:?}...", &cell[..end]),
        None => format!("{cell:?}"),
    }
}

/// The decimal mark that was given, and whether the file's delimiter makes the comma likely.
#[derive(Clone, Copy)]
struct Locale {
    mark: Option<DecimalMark>,
    doubtful: bool,
}

impl Locale {
    fn number<const SCALE: u32>(self, name: &str, cell: &str) -> Result<Decimal<I256, SCALE>> {
        let with = |mark| Decimal::<I256, SCALE>::parse_with(cell, mark);
        let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(with);
        let (read, other, option) = match self.mark {
            Some(DecimalMark::Comma) => (comma, point, "a decimal point; run without --comma"),
            _ => (point, comma, "a decimal comma; run with --comma"),
        };
        let shown = quoted(cell);
        // A lone point is the mark, as for `parse_units`, unless the file looks like a comma's.
        let is_unclear = self.mark.is_none() && (self.doubtful || cell.contains(','));
        let is_reading = other.err().is_none_or(|e| e.kind() == ParseErrorKind::TooManyDecimals);
        let problem = match read {
            _ if cell.is_empty() => {
                return Err(format!("the {name} is blank; enter a number").into());
            }
            _ if is_rounded(cell, SCALE.min(2)) => {
                return Err(format!(
                    "a spreadsheet has rounded the {name} {shown}; save it as text"
                )
                .into());
            }
            Ok(_) if is_unclear && is_reading && other != read => {
                "could have a decimal point or a decimal comma; say which with --comma or --point"
                    .into()
            }
            Ok(value) if value.is_negative() => "is negative".into(),
            Ok(value) => return Ok(value),
            Err(_) if other.is_ok() && (self.doubtful || cell.contains(',')) => {
                format!("seems to have {option}")
            }
            Err(error) => match error.kind() {
                ParseErrorKind::TooManyDecimals if SCALE == 0 => "is not a whole number".into(),
                ParseErrorKind::TooManyDecimals => {
                    format!("has more than {SCALE} decimals; round it")
                }
                ParseErrorKind::TooLarge | ParseErrorKind::TooSmall => "is too large".into(),
                _ => "is not a number; enter digits alone, with no currency or words".to_string(),
            },
        };
        Err(format!("the {name} {shown} {problem}").into())
    }
}

fn loan([account, balance, rate, days]: [String; 4], locale: Locale) -> Result<Loan> {
    if account.is_empty() {
        return Err("the account is blank; enter it, or remove the row if it holds totals".into());
    }
    if ["total", "totals", "grand total", "subtotal", "sum"]
        .contains(&account.to_lowercase().trim_end_matches(':'))
    {
        return Err(format!("the account {account:?} looks like a row of totals; remove it").into());
    }
    let balance = locale.number("balance", &balance)?;
    let percent = locale.number("rate", rate.trim_end_matches('%'))?;
    let owed = compound(balance, percent, locale.number("number of days", &days)?);
    Ok(Loan { account, balance, owed: owed.ok_or("the interest overflows")? })
}

fn run(args: &[String]) -> Result<()> {
    let (path, mark) = match args {
        [path] => (path, None),
        [option, path] | [path, option] if option == "--comma" => (path, Some(DecimalMark::Comma)),
        [option, path] | [path, option] if option == "--point" => (path, Some(DecimalMark::Point)),
        _ => return Err("usage: lending [--comma | --point] FILE".into()),
    };
    let bytes = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
    let Sheet { delimiter, rows } = Sheet::read(&bytes, ["account", "balance", "rate", "days"])?;
    if rows.is_empty() {
        return Err("the file has a header, but no loans below it".into());
    }
    let locale = Locale { mark, doubtful: delimiter != b',' };
    let read =
        |(line, cells)| loan(cells, locale).map_err(|error| format!("line {line}: {error}").into());
    let loans = rows.into_iter().map(read).collect::<Result<Vec<Loan>>>()?;
    let weights: Vec<Money> = loans.iter().map(|loan| loan.owed).collect();
    let fees = split(FEE, &weights);
    let fees = fees.ok_or("the balances add up to nothing, or to too much, to split the fee")?;

    let symbol = if mark == Some(DecimalMark::Comma) { "," } else { "." };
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
