//! Any bytes must give sound periods or a refusal, whichever way the questions are answered.

#![no_main]

#[path = "../tests/reading/invariants.rs"]
mod invariants;

use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A zip's checksums would stop nearly every mutation before it reached the workbook reader.
    match bytes.starts_with(b"<worksheet") {
        true => invariants::check(&workbook(bytes)),
        false => invariants::check(bytes),
    }
});

/// Zero bytes part the sheet from its shared strings and its styles.
fn workbook(bytes: &[u8]) -> Vec<u8> {
    let fixed: [&[u8]; 2] = [br#"<sheet name="Gas" id="1"/>"#, br#"<Relationship Id="1" Target="sheet.xml"/>"#];
    let names = ["workbook.xml", "_rels/workbook.xml.rels", "sheet.xml", "sharedStrings.xml", "styles.xml"];
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in names.iter().zip(fixed.into_iter().chain(bytes.split(|byte| *byte == 0))) {
        zip.start_file(format!("xl/{name}"), stored).unwrap();
        zip.write_all(part).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
