//! Tells the encoding of a text file from all of it.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, WINDOWS_1256};

use super::unreadable;
use crate::books::foundation::FileProblem;

pub fn detect(file: impl Read, named: Option<&str>) -> Result<&'static Encoding, FileProblem> {
    let mut file = BufReader::new(file);
    let start = file.fill_buf().map_err(unreadable)?;
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        return Ok(encoding);
    }
    if let Some(name) = named {
        let unknown = || {
            FileProblem::at(
                None,
                format!("{name} is not an encoding, such as utf-8, windows-1252 or windows-1256"),
            )
        };
        return Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(unknown);
    }
    // Digits and separators have a zero byte in UTF-16, on one side or the other.
    let zeros = |first: usize| {
        start
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    if zeros(0).max(zeros(1)) > start.len() / 8 {
        return Ok(if zeros(1) > zeros(0) {
            UTF_16LE
        } else {
            UTF_16BE
        });
    }

    let mut sound = 0;
    let mut unsound = 0;
    let mut first_unsound = 0;
    // Accented letters stand among plain ones, and Arabic letters among each other.
    let mut among_plain = 0;
    let mut together = 0;
    let mut arabic = 0;
    for (line, number) in file.split(b'\n').zip(1..) {
        let line = line.map_err(unreadable)?;
        if line.is_ascii() {
            continue;
        }
        let (letters, stray_bytes) = line.utf8_chunks().fold((0, 0), |(letters, stray), chunk| {
            (
                letters
                    + chunk
                        .valid()
                        .chars()
                        .filter(|letter| !letter.is_ascii())
                        .count(),
                stray + chunk.invalid().len(),
            )
        });
        sound += usize::from(letters >= 2 * stray_bytes);
        if stray_bytes == 0 {
            continue;
        }
        (unsound, first_unsound) = (
            unsound + 1,
            if unsound == 0 { number } else { first_unsound },
        );
        for pair in line
            .windows(2)
            .filter(|pair| pair.iter().any(|byte| *byte >= 0xc0))
        {
            among_plain += usize::from(pair.iter().any(u8::is_ascii_alphabetic));
            together += usize::from(!pair.iter().any(u8::is_ascii));
            arabic += usize::from(
                WINDOWS_1256
                    .decode_without_bom_handling(pair)
                    .0
                    .chars()
                    .all(|letter| ('\u{600}'..='\u{6ff}').contains(&letter)),
            );
        }
    }
    match unsound {
        0 => Ok(UTF_8),
        _ if sound >= unsound => Err(FileProblem::at(
            first_unsound,
            "the file is UTF-8, but this row is not; save it again, or name its encoding with --encoding",
        )),
        _ if together <= among_plain => Ok(WINDOWS_1252),
        _ if arabic * 10 >= together * 9 => Ok(WINDOWS_1256),
        _ => Err(FileProblem::at(
            first_unsound,
            "this is neither UTF-8 nor Western or Arabic text; name its encoding with --encoding, such as windows-1251 or gbk",
        )),
    }
}
