//! Reads a table as a spreadsheet saves it: in Unicode, with any delimiter, and below a title.

use crate::Result;

pub struct Sheet<const N: usize> {
    pub delimiter: u8,
    /// Each row's line, and its cells in the order of the columns asked for.
    pub rows: Vec<(u64, [String; N])>,
}

fn decode(bytes: &[u8]) -> Result<String> {
    // It reads UTF-16 too, after a byte order mark.
    let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
    if is_damaged || text.contains('\0') {
        return Err(
            "the file is a workbook, or text that is not in UTF-8; save it as \"CSV UTF-8\"".into(),
        );
    }
    // With one kind of line end, the reader counts lines as an editor does.
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn records(text: &str, delimiter: u8) -> csv::Result<Vec<(u64, csv::StringRecord)>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).trim(csv::Trim::All).flexible(true).has_headers(false);
    let numbered = |row: csv::StringRecord| {
        // A record's position is before the empty lines that precede it.
        let (line, at) = row.position().map_or((0, 0), |at| (at.line(), at.byte() as usize));
        (line + text[at..].bytes().take_while(|&byte| byte == b'\n').count() as u64, row)
    };
    builder.from_reader(text.as_bytes()).into_records().map(|row| row.map(numbered)).collect()
}

impl<const N: usize> Sheet<N> {
    /// The header is the row that has the most of `columns`. What stands above it is a title, or `sep=`.
    pub fn read(bytes: &[u8], columns: [&str; N]) -> Result<Self> {
        let text = decode(bytes)?;
        let places = |row: &csv::StringRecord, name: &str| -> Vec<usize> {
            (0..row.len()).filter(|&i| row[i].eq_ignore_ascii_case(name)).collect()
        };
        let (mut best, mut delimiter, mut table) = (0, b',', Vec::new());
        for candidate in *b",;\t|" {
            let rows = records(&text, candidate)?;
            for (i, (_, row)) in rows.iter().enumerate() {
                let found = columns.iter().filter(|name| !places(row, name).is_empty()).count();
                if found > best {
                    (best, delimiter, table) = (found, candidate, rows[i..].to_vec());
                }
            }
        }
        let Some(((line, header), body)) = table.split_first() else {
            return Err(format!(
                "no row names the columns {}; add such a header",
                columns.join(", ")
            )
            .into());
        };
        let mut indices = [0; N];
        for (index, name) in indices.iter_mut().zip(columns) {
            *index = match places(header, name)[..] {
                [place] => place,
                [] => return Err(format!("line {line}: there is no column {name:?}").into()),
                _ => return Err(format!("line {line}: two columns are named {name:?}").into()),
            };
        }
        let mut rows = Vec::new();
        for (line, row) in body.iter().filter(|(_, row)| !row.iter().all(str::is_empty)) {
            if row.len() != header.len() {
                let hint = if delimiter == b',' && row.len() > header.len() {
                    "; put a number that has a comma in quotes, and for a decimal comma use --comma"
                } else {
                    ""
                };
                return Err(format!(
                    "line {line}: {} cells, not {}{hint}",
                    row.len(),
                    header.len()
                )
                .into());
            }
            rows.push((*line, indices.map(|index| row[index].into())));
        }
        Ok(Self { delimiter, rows })
    }
}
