//! Rows from text with a separator between its cells.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek};

use csv::{ReaderBuilder, StringRecord};
use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{Cell, MAX_COLUMNS, Row, Visit, encoding, too_wide, unreadable};
use crate::books::foundation::{FileProblem, Result};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// Read as a row of its own after the file, unless a quote was left open.
const END: &str = "\u{3}end";

pub struct Text {
    file: File,
    pub encoding: &'static Encoding,
}

impl Text {
    pub fn open(mut file: File, named: Option<&str>) -> Result<Self> {
        file.rewind().map_err(unreadable)?;
        Ok(Self {
            encoding: encoding::detect(&file, named)?,
            file,
        })
    }

    /// The one that a `sep=` line names, or else all the usual ones.
    pub fn separators(&self) -> Result<Vec<u8>> {
        let mut first = String::new();
        BufReader::new(self.decoded()?.take(8))
            .read_line(&mut first)
            .unwrap_or_default();
        Ok(
            match first
                .trim_start_matches('"')
                .to_ascii_lowercase()
                .as_bytes()
            {
                [b's', b'e', b'p', b'=', separator, ..]
                    if separator.is_ascii() && *separator != b'\n' =>
                {
                    vec![*separator]
                }
                _ => SEPARATORS.to_vec(),
            },
        )
    }

    pub fn read(&self, separator: u8, visit: Visit<'_>) -> Result<()> {
        let end = format!("\n{END}\n");
        let mut reader = ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(self.decoded()?.chain(end.as_bytes()));
        let mut record = StringRecord::new();
        while reader.read_record(&mut record).map_err(unreadable)? && record.as_slice() != END {
            let text = record.as_slice();
            let number = (reader.position().line() as usize)
                .saturating_sub(1 + text.bytes().filter(|byte| *byte == b'\n').count());
            // Two stray quotes hide the rows between them in one cell.
            let hides_rows = |cell: &str| {
                cell.lines().skip(1).any(|line| {
                    line.matches(char::from(separator)).count() >= (record.len() - 1).max(3)
                })
            };
            if text.contains('\n') && (text.contains(END) || record.iter().any(hides_rows)) {
                return Err(FileProblem::at(
                    number + usize::from(text.contains(END)),
                    "a quote opens here and is not closed in its cell",
                )
                .into());
            } else if text.contains(['\0', '\u{fffd}']) {
                return Err(FileProblem::at(number, format!("this is not text in {}; save the file as \"CSV UTF-8\", or name its encoding with --encoding", self.encoding.name())).into());
            }
            if record.iter().skip(MAX_COLUMNS).any(|cell| !cell.is_empty()) {
                return Err(too_wide(number).into());
            }
            let cells: Vec<Cell> = record.iter().take(MAX_COLUMNS).map(Cell::of_text).collect();
            if cells.iter().any(|cell| !cell.text.is_empty())
                && visit(Row { number, cells })?.is_break()
            {
                break;
            }
        }
        Ok(())
    }

    fn decoded(&self) -> Result<impl Read> {
        (&self.file).rewind().map_err(unreadable)?;
        let text = DecodeReaderBytesBuilder::new()
            .encoding(Some(self.encoding))
            .strip_bom(true)
            .build(&self.file);
        Ok(LineEnds {
            text,
            follows_return: false,
        })
    }
}

/// Makes every kind of line end `\n`, so that rows are counted alike.
struct LineEnds<R> {
    text: R,
    follows_return: bool,
}

impl<R: Read> Read for LineEnds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.text.read(buffer)?;
            let mut kept = 0;
            for index in 0..length {
                let byte = buffer[index];
                if !(std::mem::replace(&mut self.follows_return, byte == b'\r') && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    kept += 1;
                }
            }
            if kept > 0 || length == 0 {
                return Ok(kept);
            }
        }
    }
}
