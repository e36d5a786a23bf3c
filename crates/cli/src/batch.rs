//! `--jsonl`: a result or a refusal for each line, in memory that does not grow with the file.

use crate::{
    files,
    output::{Failure, Output, Refused},
};
use encoding_rs_io::DecodeReaderBytesBuilder;
use gasbill_model::{Code, Refusal, limits, text};
use serde::Serialize;
use std::{
    io::{self, BufRead, BufReader, Read},
    path::Path,
};

/// Goes on after a refusal, and fails at the end if there was one. Blank lines are passed over.
pub fn run<T: Serialize>(
    path: &Path,
    output: &mut Output,
    answer: impl Fn(&str) -> Result<T, Refusal>,
) -> Result<(), Failure> {
    let unreadable = |error| files::unreadable(path, &error);
    let mut reader = as_utf8(files::open(path)?).map_err(unreadable)?;
    let (mut line, mut is_empty, mut all_answered) = (Vec::new(), true, true);
    while read_line(&mut reader, &mut line).map_err(unreadable)? {
        if line.trim_ascii().is_empty() {
            continue;
        }
        let result = if line.len() > limits::FILE_BYTES {
            Err(files::too_large("The line"))
        } else {
            answer(&text::decode(&line).0)
        };
        is_empty = false;
        all_answered &= result.is_ok();
        match result {
            Ok(result) => output.line(&result)?,
            Err(error) => output.line(&Refused { error: &error })?,
        }
        // Another program may be waiting for this answer before it sends the next request.
        if reader.buffer().trim_ascii().is_empty() {
            output.flush()?;
        }
    }
    if is_empty {
        return Err(Code::InvalidInput.at("", "The input holds no request. Give one JSON object on each line.").into());
    }
    if all_answered { Ok(()) } else { Err(Failure::AlreadyReported) }
}

fn as_utf8(file: Box<dyn Read>) -> io::Result<BufReader<impl Read>> {
    let mut file = BufReader::new(file);
    let encoding = text::marked_encoding(file.fill_buf()?);
    Ok(BufReader::with_capacity(
        1 << 16,
        DecodeReaderBytesBuilder::new().encoding(encoding).strip_bom(true).build(file),
    ))
}

/// Reads up to a line end of any kind, keeping at most one byte more than the limit. False at the end of the file.
fn read_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<bool> {
    line.clear();
    loop {
        let buffer = reader.fill_buf()?;
        let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
        let length = end.unwrap_or(buffer.len());
        line.extend_from_slice(&buffer[..length.min(limits::FILE_BYTES + 1 - line.len())]);
        reader.consume(length + usize::from(end.is_some()));
        if end.is_some() || length == 0 {
            return Ok(end.is_some() || !line.is_empty());
        }
    }
}
