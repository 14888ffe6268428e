//! Money, rounding, the calendar, ids and bilingual text. Everything here is pure.

pub mod amount;
pub mod calendar;
pub mod codes;
pub mod currency;
pub mod decimal;
pub mod exchange;
pub mod global_id;
pub mod id;
pub mod instant;
pub mod measure;
pub mod movement;
pub mod patch;
pub mod percent;
pub mod periods;
pub mod rounding;
pub mod text;
pub mod timeline;
