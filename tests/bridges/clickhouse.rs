//! Rows through the crate clickhouse, with its validation on. A listener on loopback stands for the server.

use clickhouse::{Client, Compression, Row, RowOwned, RowWrite};
use gint::serde::{AsHex, AsLeBytes, AsNumber};
use gint::{I256, Strict, U256};
use serde::Serialize;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::thread::JoinHandle;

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

/// A client of a table that holds `rows`. The server answers a query, and then gives the rows that are inserted.
fn table(columns: &'static [[&str; 2]], rows: &[u8]) -> (Client, JoinHandle<Vec<u8>>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let table = [&header(columns)[..], rows].concat();
    let server = std::thread::spawn(move || {
        let fields =
            "name type default_type default_expression comment codec_expression ttl_expression";
        let fields: Vec<_> = fields.split(' ').map(|name| [name, "String"]).collect();
        let described =
            strings(columns.iter().flat_map(|&[name, kind]| [name, kind, "", "", "", "", ""]));
        answer(&listener, &table);
        answer(&listener, &[header(&fields), described].concat());
        answer(&listener, &[]).strip_prefix(&*header(columns)).unwrap().to_vec()
    });
    (Client::default().with_url(url).with_compression(Compression::None), server)
}

async fn insert<T: RowOwned + RowWrite>(client: &Client, row: &T) -> clickhouse::error::Result<()> {
    let mut insert = client.insert::<T>("ledger").await?;
    insert.write(row).await?;
    insert.end().await
}

const QUERY: &str = "SELECT ?fields FROM ledger";

#[tokio::test]
async fn a_row_is_read_and_written() {
    let rows = [&[2, 1][..], &[0; 30], &[0, 0xfe], &[0xff; 31]].concat();
    let (client, server) = table(&COLUMNS, &rows);
    let entry: Entry = client.query(QUERY).fetch_one().await.unwrap();
    assert_eq!(entry, Entry { balance: Strict(U256::from(258)), change: Some(I256::from(-2)) });
    insert(&client, &entry).await.unwrap();
    assert_eq!(server.join().unwrap(), rows);
}

#[derive(Row, serde::Serialize, serde::Deserialize)]
struct Balance<T> {
    balance: T,
}

#[tokio::test]
async fn the_default_form_is_not_written() {
    async fn refuses<T: Serialize + 'static>(balance: T) {
        let (client, _) = table(&[["balance", "UInt256"]], &[0; 32]);
        client.query(QUERY).fetch_one::<Balance<AsLeBytes<U256>>>().await.unwrap();
        let error = insert(&client, &Balance { balance }).await.unwrap_err().to_string();
        assert!(error.contains("serde::le_bytes") && error.contains("serde::text"), "{error}");
    }
    refuses(U256::ONE).await;
    refuses(Strict(U256::ONE)).await;
    refuses(AsHex(U256::ONE)).await;
    refuses(AsNumber(crate::decimal::Wad::ONE)).await;
}

/// The changelog's step for a `String` column that an earlier release filled.
#[tokio::test]
async fn old_rows_are_read_and_new_ones_match_them() {
    let rows = [&[32][..], &[0; 30], &[3, 0xe8]].concat();
    let (client, server) = table(&[["balance", "String"]], &rows);
    let old: Balance<U256> = client.query(QUERY).fetch_one().await.unwrap();
    assert_eq!(old.balance, 1000);
    let balance = serde_bytes::ByteBuf::from(old.balance.to_be_bytes());
    insert(&client, &Balance { balance }).await.unwrap();
    assert_eq!(server.join().unwrap(), rows);
}
