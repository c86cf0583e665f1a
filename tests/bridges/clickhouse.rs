//! `le_bytes` through the crate clickhouse, with its validation on. A listener on loopback stands for the server.

use clickhouse::{Client, Compression, Row};
use gint::{I256, Strict, U256};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;

#[derive(Row, serde::Serialize, serde::Deserialize, Debug, PartialEq)]
struct Entry {
    #[serde(with = "gint::serde::le_bytes")]
    balance: Strict<U256>,
    #[serde(with = "gint::serde::le_bytes::option")]
    change: Option<I256>,
}

const COLUMNS: [[&str; 2]; 2] = [["balance", "UInt256"], ["change", "Nullable(Int256)"]];

fn strings<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<u8> {
    texts.into_iter().flat_map(|text| [&[text.len() as u8], text.as_bytes()].concat()).collect()
}

/// The start of `RowBinaryWithNamesAndTypes`.
fn header(columns: &[[&str; 2]]) -> Vec<u8> {
    let [names, types] = [0, 1].map(|i| strings(columns.iter().map(|column| column[i])));
    [vec![columns.len() as u8], names, types].concat()
}

/// Answers one request, and gives its body.
fn answer(listener: &TcpListener, reply: &[u8]) -> Vec<u8> {
    let mut stream = BufReader::new(listener.accept().unwrap().0);
    let line = |stream: &mut BufReader<_>| stream.lines().next().unwrap().unwrap().to_lowercase();
    let head: Vec<String> =
        std::iter::repeat_with(|| line(&mut stream)).take_while(|line| !line.is_empty()).collect();
    let mut body = Vec::new();
    if head.iter().any(|line| line == "transfer-encoding: chunked") {
        while let len @ 1.. = u64::from_str_radix(&line(&mut stream), 16).unwrap() {
            stream.by_ref().take(len).read_to_end(&mut body).unwrap();
            line(&mut stream);
        }
        line(&mut stream);
    } else if let Some(len) = head.iter().find_map(|line| line.strip_prefix("content-length: ")) {
        stream.by_ref().take(len.parse().unwrap()).read_to_end(&mut body).unwrap();
    }
    let head =
        format!("HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: {}\r\n\r\n", reply.len());
    stream.get_mut().write_all(&[head.as_bytes(), reply].concat()).unwrap();
    body
}

#[tokio::test]
async fn a_row_is_read_and_written() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let client = Client::default().with_url(url).with_compression(Compression::None);
    let table = [&header(&COLUMNS)[..], &[2, 1], &[0; 30], &[0, 0xfe], &[0xff; 31]].concat();
    let server = std::thread::spawn(move || {
        let fields =
            "name type default_type default_expression comment codec_expression ttl_expression";
        let fields: Vec<_> = fields.split(' ').map(|name| [name, "String"]).collect();
        let rows =
            strings(COLUMNS.iter().flat_map(|&[name, kind]| [name, kind, "", "", "", "", ""]));
        answer(&listener, &table);
        answer(&listener, &[header(&fields), rows].concat());
        assert_eq!(answer(&listener, &[]), table);
    });

    let entry: Entry = client.query("SELECT ?fields FROM ledger").fetch_one().await.unwrap();
    assert_eq!(entry, Entry { balance: Strict(U256::from(258)), change: Some(I256::from(-2)) });
    let mut insert = client.insert::<Entry>("ledger").await.unwrap();
    insert.write(&entry).await.unwrap();
    insert.end().await.unwrap();
    server.join().unwrap();
}
