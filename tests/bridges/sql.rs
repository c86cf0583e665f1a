//! sqlx and diesel, against a server. `postgres.rs` pins the bytes of the codec that they share.

use crate::common::*;
use crate::decimal::SignedWad;
use crate::serde::assert_rejects;
use diesel::prelude::*;
use diesel::sql_types::Numeric;
use gint::{I256, Strict, U256};
use sqlx::{Connection as _, Row};

const TABLE: &str = "CREATE TEMPORARY TABLE ledger \
    (id numeric(78) PRIMARY KEY, change numeric, price numeric(80, 20) NOT NULL, fees numeric[] NOT NULL)";

table! {
    ledger {
        id -> Numeric,
        change -> Nullable<Numeric>,
        price -> Numeric,
        fees -> Array<Numeric>,
    }
}

#[derive(Debug, PartialEq, Insertable, Queryable)]
#[diesel(table_name = ledger)]
struct Entry {
    id: U256,
    change: Option<Strict<I256>>,
    price: SignedWad,
    fees: Vec<U256>,
}

fn entries() -> impl Iterator<Item = Entry> {
    (0..40).map(|i| {
        let g = &mut Gen::seeded(i);
        let (change, price) = (operand::<256, true>(g).1, operand::<256, true>(g).1);
        let fees = (0..i % 3).map(|_| operand::<256, false>(g).1).collect();
        let change = (i % 5 > 0).then_some(Strict(change));
        Entry { id: U256::MAX >> (6 * i), change, price: SignedWad::from_raw(price), fees }
    })
}

/// A condition that the server finds true only if it holds the same numbers.
fn same_as(entry: &Entry) -> String {
    let change = entry.change.map_or("NULL".into(), |x| big(x.0).to_string());
    let fees = Vec::from_iter(entry.fees.iter().map(|&x| big(x).to_string())).join(",");
    let (id, price) = (big(entry.id), big(entry.price.to_raw()));
    format!(
        "id = {id} AND change IS NOT DISTINCT FROM {change} AND price = {price}e-18 AND fees = '{{{fees}}}'"
    )
}

fn address() -> String {
    std::env::var("GINT_POSTGRES").expect("GINT_POSTGRES names the server")
}

const BAD: [(&str, &str); 4] =
    [("1.5", "fraction"), ("-1", "too small"), ("1e78", "too large"), ("NaN", "not a number")];

#[test]
#[ignore = "needs a server: run it through scripts/with postgres"]
fn diesel_stores_every_type() {
    let db = &mut PgConnection::establish(&address()).unwrap();
    diesel::sql_query(TABLE).execute(db).unwrap();
    for entry in entries() {
        diesel::insert_into(ledger::table).values(&entry).execute(db).unwrap();
        let same = diesel::dsl::sql::<diesel::sql_types::Bool>(&same_as(&entry));
        let query = ledger::table.filter(ledger::id.eq_any([entry.id])).filter(same);
        assert_eq!(query.filter(ledger::price.eq(entry.price)).first(db), Ok(entry));
    }
    for (text, cause) in BAD {
        let value = diesel::dsl::sql::<Numeric>(&format!("'{text}'::numeric"));
        let error = diesel::select(value).get_result::<U256>(db).unwrap_err();
        // diesel names the column, and keeps the cause beneath that.
        let causes = std::iter::successors(Some(&error as &dyn std::error::Error), |e| e.source());
        assert_rejects(Err::<(), _>(causes.last().unwrap()), cause);
    }
}

#[tokio::test]
#[ignore = "needs a server: run it through scripts/with postgres"]
async fn sqlx_stores_every_type() {
    use sqlx::{AssertSqlSafe, query, raw_sql};
    let mut db = sqlx::PgConnection::connect(&address()).await.unwrap();
    query(TABLE).execute(&mut db).await.unwrap();
    for entry in entries() {
        let insert = query("INSERT INTO ledger VALUES ($1, $2, $3, $4)").bind(entry.id);
        insert
            .bind(entry.change)
            .bind(entry.price)
            .bind(&entry.fees)
            .execute(&mut db)
            .await
            .unwrap();
        let select = || AssertSqlSafe(format!("SELECT * FROM ledger WHERE {}", same_as(&entry)));
        // One gives binary values, and the other text.
        for row in
            [query(select()).fetch_one(&mut db).await, raw_sql(select()).fetch_one(&mut db).await]
        {
            let row = row.unwrap();
            assert_eq!(
                Entry { id: row.get(0), change: row.get(1), price: row.get(2), fees: row.get(3) },
                entry
            );
        }
    }
    for (text, cause) in BAD {
        let select = || AssertSqlSafe(format!("SELECT '{text}'::numeric, 1.5::float8"));
        let row = query(select()).fetch_one(&mut db).await.unwrap();
        assert_rejects(row.try_get::<U256, _>(0), cause);
        assert_rejects(row.try_get::<U256, _>(1), "not compatible");
        assert_rejects(
            raw_sql(select()).fetch_one(&mut db).await.unwrap().try_get::<U256, _>(0),
            "the NUMERIC",
        );
    }
}

const DOMAINS: &str = "CREATE DOMAIN pg_temp.amount AS numeric(78) CHECK (VALUE >= 0); \
    CREATE DOMAIN pg_temp.fee AS pg_temp.amount; CREATE DOMAIN pg_temp.price AS numeric; \
    CREATE DOMAIN pg_temp.id AS bigint; CREATE DOMAIN pg_temp.ratio AS float8; \
    CREATE TEMPORARY TABLE trade (id pg_temp.id, fee pg_temp.fee, price pg_temp.price, parts pg_temp.fee[], ratio pg_temp.ratio[])";

#[test]
#[ignore = "needs a server: run it through scripts/with postgres"]
fn postgres_takes_a_domain_as_its_base() {
    let mut db = ::postgres::Client::connect(&address(), ::postgres::NoTls).unwrap();
    db.batch_execute(DOMAINS).unwrap();
    let want =
        (I256::NEG_ONE, Strict(U256::MAX), SignedWad::parse("-1.5").unwrap(), vec![U256::MAX]);
    let insert = "INSERT INTO trade VALUES ($1, $2, $3, $4, '{1}') RETURNING *";
    let row = db.query_one(insert, &[&want.0, &want.1, &want.2, &want.3]).unwrap();
    assert_eq!((row.get(0), row.get(1), row.get(2), row.get(3)), want);
    assert!(row.try_get::<_, Vec<U256>>(4).is_err());
}

#[tokio::test]
#[ignore = "needs a server: run it through scripts/with postgres"]
async fn sqlx_takes_a_domain_as_its_base() {
    let mut db = sqlx::PgConnection::connect(&address()).await.unwrap();
    sqlx::raw_sql(DOMAINS).execute(&mut db).await.unwrap();
    let want = (Strict(U256::MAX), SignedWad::parse("-1.5").unwrap(), vec![U256::MAX]);
    let insert = sqlx::query("INSERT INTO trade VALUES (1, $1, $2, $3, '{1}') RETURNING *");
    let row = insert.bind(want.0).bind(want.1).bind(&want.2).fetch_one(&mut db).await.unwrap();
    assert_eq!((row.get(1), row.get(2), row.get(3)), want);
    assert!(row.try_get::<Vec<U256>, _>(4).is_err());
    let row = sqlx::raw_sql("SELECT * FROM trade").fetch_one(&mut db).await.unwrap();
    assert_eq!((row.get(1), row.get(2), row.get(3)), want);
}

#[test]
#[ignore = "needs a server: run it through scripts/with postgres"]
fn diesel_takes_a_domain_as_its_base() {
    use diesel::connection::SimpleConnection;
    table!(trade (fee) { fee -> Numeric, parts -> Array<Numeric>, });
    let db = &mut PgConnection::establish(&address()).unwrap();
    db.batch_execute(DOMAINS).unwrap();
    let want = (Strict(U256::MAX), vec![U256::MAX]);
    let values = (trade::fee.eq(want.0), trade::parts.eq(&want.1));
    assert_eq!(diesel::insert_into(trade::table).values(values).get_result(db), Ok(want));
}
