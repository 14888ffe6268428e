//! Measures a workbook before it is opened, since a small file can stand for a very large table.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::workbook::{damaged, unreadable_xls};
use crate::books::foundation::{FileProblem, Result};

const MAX_MEGABYTES_OF_SHEETS: u64 = 1_000;
/// The parts of an XLSX workbook that are not sheets, or the text of all cells of an XLS or ODS one.
const MAX_MEGABYTES_IN_MEMORY: u64 = 100;
const MAX_BYTES_IN_MEMORY: usize = (MAX_MEGABYTES_IN_MEMORY as usize) << 20;
/// With the empty ones between them.
pub const MAX_CELLS_IN_MEMORY: usize = 2_000_000;

pub const ODS_CONTENT: &str = "content.xml";

/// By the sizes that the archive states, and then by unpacking it, since those may be false.
pub fn check_archive(archive: &mut ZipArchive<impl Read + Seek>) -> Result<()> {
    for unpacks in [false, true] {
        let mut room = [MAX_MEGABYTES_IN_MEMORY << 20, MAX_MEGABYTES_OF_SHEETS << 20];
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            let name = part.name_raw();
            let is_sheet =
                name.starts_with(b"xl/worksheets/sheet") || name == ODS_CONTENT.as_bytes();
            let room = &mut room[usize::from(is_sheet)];
            let size = if unpacks {
                io::copy(&mut part.take(*room + 1), &mut io::sink()).map_err(damaged)?
            } else {
                part.size()
            };
            *room = room.checked_sub(size).ok_or_else(|| {
                FileProblem::at(None, format!("a workbook unpacks to at most {MAX_MEGABYTES_OF_SHEETS} MB of sheets and {MAX_MEGABYTES_IN_MEMORY} MB of the rest; save it as CSV"))
            })?;
        }
    }
    Ok(())
}

fn check_memory(cells: usize, bytes: usize) -> Result<()> {
    match cells <= MAX_CELLS_IN_MEMORY && bytes <= MAX_BYTES_IN_MEMORY {
        true => Ok(()),
        false => Err(too_large().into()),
    }
}

pub fn too_large() -> FileProblem {
    let message = format!(
        "an XLS or ODS workbook holds at most {MAX_CELLS_IN_MEMORY} cells and {MAX_MEGABYTES_IN_MEMORY} MB of text; save it as XLSX or CSV"
    );
    FileProblem::at(None, message)
}

/// An ODS sheet as far as it is read. A row or a cell may stand for many that repeat it.
#[derive(Default)]
struct Extent {
    /// Up to the last row and column that hold anything.
    filled: (usize, usize),
    /// Up to the end of the current cell.
    reached: (usize, usize),
    repeats: (usize, usize),
}

pub fn check_ods(content: impl Read) -> Result<()> {
    let count = |element: &BytesStart<'_>, name: &str| -> usize {
        let stated = element.try_get_attribute(name).ok().flatten();
        stated.map_or(1, |stated| stated.value.parse().unwrap_or(usize::MAX))
    };
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    let (mut sheet, mut buffer) = (Extent::default(), Vec::new());
    let (mut cells, mut bytes) = (0_usize, 0_usize);
    loop {
        buffer.clear();
        let held = match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(element) | Event::Empty(element) => match element.name().0 {
                "table:table" => {
                    cells += sheet.filled.0 * sheet.filled.1;
                    sheet = Extent::default();
                    0
                }
                "table:table-row" => {
                    sheet.repeats = (count(&element, "table:number-rows-repeated"), 0);
                    sheet.reached = (sheet.reached.0.saturating_add(sheet.repeats.0), 0);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    sheet.repeats.1 = count(&element, "table:number-columns-repeated");
                    sheet.reached.1 = sheet.reached.1.saturating_add(sheet.repeats.1);
                    let values = element.attributes().flatten().filter(|attribute| {
                        attribute.key.0.starts_with("office:") || attribute.key.0 == "table:formula"
                    });
                    values.map(|attribute| attribute.value.len()).sum()
                }
                "text:s" => count(&element, "text:c"),
                _ => 0,
            },
            Event::Text(text) => text.trim().len(),
            Event::GeneralRef(_) => 1,
            _ => 0,
        };
        if held > 0 {
            sheet.filled = (sheet.reached.0, sheet.filled.1.max(sheet.reached.1));
            let copies = sheet.repeats.0.max(1).saturating_mul(sheet.repeats.1);
            bytes = bytes.saturating_add(held.saturating_mul(copies));
            check_memory(
                sheet
                    .filled
                    .0
                    .saturating_mul(sheet.filled.1)
                    .saturating_add(cells),
                bytes,
            )?;
        }
    }
}

/// The kinds of an XLS workbook's records, from [MS-XLS].
mod record {
    pub const FORMULA: u16 = 0x0006;
    pub const END: u16 = 0x000a;
    pub const CONTINUE: u16 = 0x003c;
    pub const SHEET: u16 = 0x0085;
    pub const SHARED_STRINGS: u16 = 0x00fc;
    pub const SHARED_STRING_CELL: u16 = 0x00fd;
    pub const ARRAY_FORMULA: u16 = 0x0221;
    pub const SHARED_FORMULA: u16 = 0x04bc;
    pub const BEGIN: u16 = 0x0809;
}

/// Each cell gets a copy of the string or formula that it shares with others. The library counts the cells.
pub fn check_xls(file: &File) -> Result<()> {
    let mut compound = cfb::CompoundFile::open(BufReader::new(file)).map_err(unreadable_xls)?;
    let name = if compound.is_stream("Book") && !compound.is_stream("Workbook") {
        "Book"
    } else {
        "Workbook"
    };
    let mut stream = Vec::new();
    compound
        .open_stream(name)
        .and_then(|whole| {
            whole
                .take(MAX_BYTES_IN_MEMORY as u64 + 1)
                .read_to_end(&mut stream)
        })
        .map_err(unreadable_xls)?;
    check_memory(0, stream.len())?;

    let globals = || records(&stream).take_while(|(kind, _)| *kind != record::END);
    let mut table = globals().skip_while(|(kind, _)| *kind != record::SHARED_STRINGS);
    let first = table.next().into_iter();
    let parts = first.chain(table.take_while(|(kind, _)| *kind == record::CONTINUE));
    let lengths = string_lengths(parts.map(|(_, data)| data));
    let mut bytes = 0;
    for (_, sheet) in globals().filter(|(kind, _)| *kind == record::SHEET) {
        let (mut depth, mut shared_formula) = (0, 0);
        for (kind, data) in records(stream.get(number(sheet, 0, 4)..).unwrap_or_default()) {
            bytes += 4 + data.len();
            match kind {
                record::SHARED_STRING_CELL => {
                    bytes += lengths.get(number(data, 6, 4)).unwrap_or(&0)
                }
                record::SHARED_FORMULA | record::ARRAY_FORMULA => {
                    shared_formula = data.len().max(shared_formula)
                }
                record::FORMULA => bytes += shared_formula,
                record::BEGIN => depth += 1,
                record::END if depth <= 1 => break,
                record::END => depth -= 1,
                _ => {}
            }
            check_memory(0, bytes)?;
        }
    }
    Ok(())
}

/// A little-endian number, which is 0 past the end.
fn number(data: &[u8], start: usize, length: usize) -> usize {
    let bytes = data.get(start..start + length).unwrap_or_default();
    bytes
        .iter()
        .rev()
        .fold(0, |number, byte| number << 8 | usize::from(*byte))
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (head, rest) = stream.split_first_chunk::<4>()?;
        let (data, rest) = rest.split_at_checked(number(head, 2, 2))?;
        stream = rest;
        Some((u16::from_le_bytes([head[0], head[1]]), data))
    })
}

/// The characters of each shared string. One that goes on in the next part says there again how wide they are.
fn string_lengths<'a>(mut parts: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let mut lengths = Vec::new();
    let mut data = parts
        .next()
        .and_then(|first| first.get(8..))
        .unwrap_or_default();
    let mut read = || {
        while data.is_empty() {
            data = parts.next()?;
        }
        let (length, mut flags) = (number(data, 0, 2), *data.get(2)?);
        let (runs_width, extra_width) = (if flags & 8 > 0 { 2 } else { 0 }, usize::from(flags & 4));
        let mut trailing =
            4 * number(data, 3, runs_width) + number(data, 3 + runs_width, extra_width);
        data = data.get(3 + runs_width + extra_width..)?;
        lengths.push(length);
        let mut left = length;
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = left.min(data.len() / width);
            (data, left) = (&data[here * width..], left - here);
            if left == 0 {
                break;
            }
            let (first, rest) = parts.next()?.split_first()?;
            (flags, data) = (*first, rest);
        }
        while trailing > data.len() {
            trailing -= data.len();
            data = parts.next()?;
        }
        data = &data[trailing..];
        Some(())
    };
    while read().is_some() {}
    lengths
}
