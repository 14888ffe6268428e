//! A record's fields as the audit log shows them, which is as the API prints them. A field's type, which
//! `serde` names, tells what its integer stands for.

use std::collections::BTreeMap;

use serde::ser::{Error as _, Impossible, SerializeStruct};
use serde::{Serialize, Serializer};
use values::amount::{Amount, OfCompany, OfDocument, Unit};
use values::exchange::Rate;
use values::global_id::GlobalId;
use values::id::{AnyId, RecordId};
use values::instant::Instant;
use values::percent::Percent;

use crate::books::foundation::{Error, Record, Result, Snapshot};

/// By the names of their columns.
pub type Fields = BTreeMap<&'static str, Field>;

pub struct Field {
    /// `None` if it is null.
    pub text: Option<String>,
    stored: Captured,
}

impl Field {
    /// In another currency the same count of minor units is another amount, unless it is zero.
    pub fn differs_from(&self, other: &Self) -> bool {
        self.stored != other.stored
            || (self.text != other.text && !matches!(self.stored, Captured::Typed(_, 0)))
    }
}

pub fn of<M: Record>(snapshot: &Snapshot, record: &M) -> Result<Fields> {
    printed(snapshot, captured(record)?)
}

/// The same fields of two states of a record. Most that are alike are left out, since printing takes the time.
pub fn to_compare<M: Record>(
    snapshot: &Snapshot,
    before: &M,
    after: &M,
) -> Result<(Fields, Fields)> {
    let (mut before, mut after) = (captured(before)?, captured(after)?);
    if before.get("currency") == after.get("currency") {
        before.retain(|name, old| *name == "currency" || after.get(name) != Some(old));
        after.retain(|name, _| before.contains_key(name));
    }
    Ok((printed(snapshot, before)?, printed(snapshot, after)?))
}

fn captured(record: &impl Serialize) -> Result<BTreeMap<&'static str, Captured>> {
    match record.serialize(Capture).map_err(Error::internal)? {
        Captured::Record(fields) => Ok(fields),
        _ => Err(Error::internal("a record has no fields")),
    }
}

fn printed(snapshot: &Snapshot, fields: BTreeMap<&'static str, Captured>) -> Result<Fields> {
    let currency = snapshot.currency_of(&match fields.get("currency") {
        Some(Captured::Text(code)) => Some(code.clone()),
        _ => None,
    });
    let print = |type_name: &str, stored: i64| {
        Ok::<_, Error>(match type_name {
            OfCompany::AMOUNT => snapshot.currency.format(Amount::from_minor_units(stored)),
            OfDocument::AMOUNT => currency.format(Amount::from_minor_units(stored)),
            "Instant" => Instant::from_microseconds(stored).to_string(),
            "Percent" => Percent::from_ten_thousandths(stored)
                .to_decimal()
                .to_string(),
            "Rate" => Rate::from_stored(stored).to_decimal().to_string(),
            id => {
                let kind = id.trim_end_matches("Id").parse();
                let kind =
                    kind.map_err(|_| Error::internal(format!("the audit log cannot show a {id}")))?;
                GlobalId::new(kind, snapshot.session.company, AnyId::from_stored(stored))
                    .to_string()
            }
        })
    };
    let field = |(name, stored): (&'static str, Captured)| {
        let text = match &stored {
            Captured::Null | Captured::Record(_) => None,
            Captured::Text(text) => Some(text.clone()),
            Captured::Integer(number) => Some(number.to_string()),
            Captured::Typed(type_name, number) => Some(print(type_name, *number)?),
        };
        Ok((name, Field { text, stored }))
    };
    fields.into_iter().map(field).collect()
}

#[derive(PartialEq)]
enum Captured {
    Null,
    Text(String),
    Integer(i64),
    Typed(&'static str, i64),
    Record(BTreeMap<&'static str, Captured>),
}

type Capturing<T = Captured> = std::result::Result<T, serde::de::value::Error>;
type Never = Impossible<Captured, serde::de::value::Error>;

struct Capture;

/// The shapes of data that no column has.
macro_rules! unsupported {
    ($($method:ident($($argument:ty),*) -> $result:ty;)*) => {$(
        fn $method(self, $(_: $argument),*) -> Capturing<$result> {
            Err(Self::Error::custom(concat!("no column needs ", stringify!($method))))
        }
    )*};
}

impl Serializer for Capture {
    type Ok = Captured;
    type Error = serde::de::value::Error;
    type SerializeStruct = CapturedFields;
    type SerializeSeq = Never;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStructVariant = Never;

    fn serialize_none(self) -> Capturing {
        Ok(Captured::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Capturing {
        value.serialize(self)
    }

    fn serialize_str(self, text: &str) -> Capturing {
        Ok(Captured::Text(text.to_owned()))
    }

    fn serialize_bool(self, flag: bool) -> Capturing {
        Ok(Captured::Text(flag.to_string()))
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Capturing {
        self.serialize_str(variant)
    }

    fn serialize_i64(self, number: i64) -> Capturing {
        Ok(Captured::Integer(number))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        inner: &T,
    ) -> Capturing {
        Ok(match inner.serialize(self)? {
            Captured::Integer(stored) => Captured::Typed(name, stored),
            other => other,
        })
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Capturing<CapturedFields> {
        Ok(CapturedFields(BTreeMap::new()))
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        _: &'static str,
        _: &T,
    ) -> Capturing {
        Err(Self::Error::custom("no column holds a variant with data"))
    }

    unsupported! {
        serialize_i8(i8) -> Captured;
        serialize_i16(i16) -> Captured;
        serialize_i32(i32) -> Captured;
        serialize_u8(u8) -> Captured;
        serialize_u16(u16) -> Captured;
        serialize_u32(u32) -> Captured;
        serialize_u64(u64) -> Captured;
        serialize_f32(f32) -> Captured;
        serialize_f64(f64) -> Captured;
        serialize_char(char) -> Captured;
        serialize_bytes(&[u8]) -> Captured;
        serialize_unit() -> Captured;
        serialize_unit_struct(&'static str) -> Captured;
        serialize_seq(Option<usize>) -> Never;
        serialize_tuple(usize) -> Never;
        serialize_tuple_struct(&'static str, usize) -> Never;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Never;
        serialize_map(Option<usize>) -> Never;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Never;
    }
}

struct CapturedFields(BTreeMap<&'static str, Captured>);

impl SerializeStruct for CapturedFields {
    type Ok = Captured;
    type Error = serde::de::value::Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Capturing<()> {
        self.0.insert(name, value.serialize(Capture)?);
        Ok(())
    }

    fn end(self) -> Capturing {
        Ok(Captured::Record(self.0))
    }
}
