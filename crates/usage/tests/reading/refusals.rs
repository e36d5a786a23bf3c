//! Files that hold no gas usage.

use crate::support::*;
use gasbill_model::Code;

#[test]
fn the_refusal_names_the_cause() {
    let files: [(&[u8], &str); 16] = [
        (b"", "is empty"),
        (b"\xef\xbb\xbf \r\n,,\r\n", "is empty"),
        (b"%PDF-1.7\n", "a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", ".xls"),
        (b"\x89PNG\r\n", "a picture"),
        (b"\x1f\x8b\x08", "Unpack it"),
        (b"{\"usage\": []}", "JSON"),
        (b"<!DOCTYPE html><html><body>Sign in</body></html>", "a web page"),
        (b"From,To,Billed GJ\n", "no rows"),
        (b"12.5\n10\n8", "no dates"),
        (b"Dear customer, thank you.", "No usage was found"),
        (b"Date,Usage (kWh),Temperature\n2026-01-01,20,4\n2026-01-02,21,5", "(kilowatt-hours), not gas"),
        (b"Month,Water (m3)\nJan 2026,14", "water, not gas"),
        (b"Month,Cost,Average temperature\nJan 2026,150,4", "no column of gas used"),
        (b"Month,GJ\nJan 2026,-4", "below zero"),
        (b"Month,GJ\nJan 2026,\"4\nFeb 2026,3", "never closed"),
    ];
    for (file, cause) in files {
        refused(file, "", Code::InvalidInput, cause);
    }
    refused(zipped([("bill.pdf", "%PDF-1.7")]), "", Code::InvalidInput, "“bill.pdf”: This is a PDF");
    refused(zipped([("content.xml", "<a/>")]), "", Code::InvalidInput, "OpenDocument");
}

#[test]
fn a_download_that_was_cut_short_is_not_half_read() {
    for name in ["green-button.xml", "green-button.zip", "portfolio-manager.xlsx"] {
        let file = fixture(name);
        refused(&file[..file.len() * 3 / 4], "", Code::InvalidInput, "cut short");
    }
}
