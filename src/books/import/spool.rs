//! Sorts a journal's rows into days on disk, so that an import holds one day in memory however long
//! and disordered its file is.

use std::collections::{BTreeMap, HashMap};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use chrono::NaiveDate;
use sha2::{Digest, Sha256};

use super::JournalRow;

const MAX_BYTES_IN_MEMORY: usize = 6 << 20;

/// A row is a line of its entry's key, its fields, its number and its details, apart by tabs. As JSON, none holds
/// a tab or a line end.
#[derive(Default)]
pub struct Spool {
    days: BTreeMap<NaiveDate, Day>,
    file: Option<File>,
    bytes_in_memory: usize,
    pub(super) rows: usize,
    digest: Sha256,
}

#[derive(Default)]
struct Day {
    on_disk: Vec<(u64, u64)>,
    in_memory: Vec<u8>,
}

/// The rows of one day, entry by entry in the order that the file first has them.
pub(super) struct Entries {
    pub date: NaiveDate,
    bytes: Vec<u8>,
    /// Each row's entry and place, from the last to the first.
    rows: Vec<(usize, Range<usize>)>,
}

impl Spool {
    /// Rows with one key and date are one entry.
    pub fn add(&mut self, date: NaiveDate, key: &str, mut row: JournalRow) -> io::Result<()> {
        let bytes = &mut self.days.entry(date).or_default().in_memory;
        let start = bytes.len();
        serde_json::to_writer(&mut *bytes, key)?;
        bytes.push(b'\t');
        // Its number is left out of the digest, since a title or a blank row changes it.
        let number = std::mem::take(&mut row.row);
        serde_json::to_writer(&mut *bytes, &row)?;
        self.digest
            .update(chrono::Datelike::num_days_from_ce(&date).to_le_bytes());
        self.digest.update(&bytes[start..]);
        write!(bytes, "\t{number}\t")?;
        serde_json::to_writer(&mut *bytes, &row.details)?;
        bytes.push(b'\n');
        self.rows += 1;
        self.bytes_in_memory = self.bytes_in_memory + bytes.len() - start;
        if self.bytes_in_memory > MAX_BYTES_IN_MEMORY {
            self.spill()?;
        }
        Ok(())
    }

    pub fn digest(&self) -> String {
        format!("{:x}", self.digest.clone().finalize())
    }

    fn spill(&mut self) -> io::Result<()> {
        let mut file = self.file.take().map_or_else(tempfile::tempfile, Ok)?;
        for day in self
            .days
            .values_mut()
            .filter(|day| !day.in_memory.is_empty())
        {
            day.on_disk
                .push((file.stream_position()?, day.in_memory.len() as u64));
            file.write_all(&std::mem::take(&mut day.in_memory))?;
        }
        self.file = Some(file);
        self.bytes_in_memory = 0;
        Ok(())
    }

    pub(super) fn next_day(&mut self) -> io::Result<Option<Entries>> {
        let Some((date, day)) = self.days.pop_first() else {
            return Ok(None);
        };
        let stored: u64 = day.on_disk.iter().map(|(_, length)| length).sum();
        let mut bytes = Vec::with_capacity(stored as usize + day.in_memory.len());
        if let Some(file) = &mut self.file {
            for (start, length) in day.on_disk {
                file.seek(SeekFrom::Start(start))?;
                Read::by_ref(file).take(length).read_to_end(&mut bytes)?;
            }
        }
        bytes.extend(day.in_memory);
        let mut entries = HashMap::new();
        let mut rows = Vec::new();
        let mut start = 0;
        for line in bytes.split_inclusive(|byte| *byte == b'\n') {
            let key = line.split(|byte| *byte == b'\t').next().unwrap_or_default();
            let count = entries.len();
            rows.push((
                *entries.entry(key).or_insert(count),
                start + key.len()..start + line.len(),
            ));
            start += line.len();
        }
        rows.sort_unstable_by_key(|(entry, place)| std::cmp::Reverse((*entry, place.start)));
        Ok(Some(Entries { date, bytes, rows }))
    }
}

impl Entries {
    /// The rows of the next entry. None are left after the last.
    pub fn next_entry(&mut self) -> serde_json::Result<Vec<JournalRow>> {
        let entry = self.rows.last().map(|(entry, _)| *entry);
        let mut rows = Vec::new();
        while let Some((_, place)) = self.rows.pop_if(|(own, _)| Some(*own) == entry) {
            let mut parts = serde_json::Deserializer::from_slice(&self.bytes[place]);
            let row: JournalRow = serde::Deserialize::deserialize(&mut parts)?;
            rows.push(JournalRow {
                row: serde::Deserialize::deserialize(&mut parts)?,
                details: serde::Deserialize::deserialize(&mut parts)?,
                ..row
            });
        }
        Ok(rows)
    }
}
