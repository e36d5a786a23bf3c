//! The schemas that give an editor completion.

use crate::tariff_files::*;
use std::fs;

#[test]
fn the_committed_schemas_are_current() {
    for (name, text) in gasbill_sheets::schemas() {
        let committed = fs::read_to_string(repository("tariffs/schema").join(name)).unwrap().replace("\r\n", "\n");
        assert!(committed == text, "{name} is out of date. Run: cargo run -p gasbill -- tariffs schema tariffs");
    }
}

#[test]
fn every_file_refers_to_its_schema() {
    let names: Vec<&str> = gasbill_sheets::schemas().into_iter().map(|(name, _)| name).collect();
    for (path, bytes) in current_files().0.iter().chain(&invented_files().0) {
        let name = names.iter().find(|name| path.ends_with(&format!("/{name}"))).unwrap_or(&"schedule.json");
        assert_eq!(json_of(bytes)["$schema"], format!("../schema/{name}"), "{path}");
    }
}
