//! Opening what the user names.

use gasbill_model::{Code, Refusal, limits};
use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

/// The file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read>, Refusal> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| unreadable(path, &error))?))
}

/// All of it, unless it is past the limit.
pub fn read(path: &Path) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    let mut reader = open(path)?.take(limits::FILE_BYTES as u64 + 1);
    reader.read_to_end(&mut bytes).map_err(|error| unreadable(path, &error))?;
    if bytes.len() > limits::FILE_BYTES { Err(too_large("The file")) } else { Ok(bytes) }
}

pub fn too_large(what: &str) -> Refusal {
    Code::TooLarge.at("", format!("{what} is over {} MB. Split it into smaller ones.", limits::FILE_BYTES / 1_000_000))
}

pub fn unreadable(path: &Path, error: &io::Error) -> Refusal {
    Code::InvalidInput.at("", format!("Cannot read {}: {error}. Check the name.", path.display()))
}
