//! Tariff folders for the tests of several crates.
//!
//! Expected figures hold for the sheets that were filed when they were worked out. Tests therefore read `tariffs/`
//! without anything newer, so that the next quarter's prices change no test while a slip in an old price still does.

#![allow(dead_code, reason = "each test program uses its own part")]

use gasbill_model::tariff::Tariffs;
use gasbill_sheets::Folder;
use serde_json::Value;
use std::{
    path::{Path, PathBuf},
    sync::LazyLock,
};

/// A subfolder, the date of its newest figure, and the last day that its prices were confirmed for.
const PINS: [(&str, &str, &str); 3] =
    [("bc/", "2026-07-01", ""), ("fortisbc/", "2026-07-01", "2026-12-31"), ("png/", "2026-05-01", "2026-06-30")];

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// `tariffs/` as it is today.
pub fn current_files() -> Folder {
    Folder::read(&repository("tariffs")).unwrap()
}

/// `tariffs/` without any sheet, schedule or utility that is newer than the tests.
pub fn pinned_files() -> Folder {
    pin(current_files())
}

pub fn pin(folder: Folder) -> Folder {
    let pin_file = |(path, bytes): (String, Vec<u8>)| {
        let (_, newest, confirmed) = PINS.iter().find(|(subfolder, ..)| path.starts_with(subfolder))?;
        let mut file = json_of(&bytes);
        drop_figures_after(newest, &mut file);
        if let Some(day) = file.get_mut("confirmed_through").filter(|day| day.as_str() > Some(confirmed)) {
            *day = (*confirmed).into();
        }
        let is_emptied = file["sheets"].as_array().is_some_and(Vec::is_empty);
        (!is_emptied).then(|| (path, format!("{file:#}").into_bytes()))
    };
    Folder(folder.0.into_iter().filter_map(pin_file).collect())
}

fn drop_figures_after(day: &str, value: &mut Value) {
    match value {
        Value::Array(items) => {
            items.retain(|item| item["source"]["effective"].as_str() <= Some(day));
            items.iter_mut().for_each(|item| drop_figures_after(day, item));
        }
        Value::Object(fields) => fields.values_mut().for_each(|field| drop_figures_after(day, field)),
        _ => {}
    }
}

/// The invented utility and its region, alone.
pub fn invented_files() -> Folder {
    Folder::read(&repository("tests/tariffs")).unwrap()
}

/// The invented utility laid over the pinned files.
pub fn all_files() -> Folder {
    Folder(pinned_files().0.into_iter().chain(invented_files().0).collect())
}

pub fn json_of(bytes: &[u8]) -> Value {
    serde_json::from_str(&gasbill_model::text::decode(bytes).0).unwrap()
}

/// The folder with one file changed.
pub fn edited(mut folder: Folder, path: &str, edit: impl FnOnce(&mut Value)) -> Folder {
    let mut file = json_of(&folder.0[path]);
    edit(&mut file);
    folder.0.insert(path.into(), format!("{file:#}").into_bytes());
    folder
}

#[track_caller]
pub fn compiled(folder: &Folder) -> &'static Tariffs {
    Box::leak(Box::new(gasbill_sheets::compile(folder).unwrap()))
}

/// The pinned files, compiled once.
pub fn pinned() -> &'static Tariffs {
    static TARIFFS: LazyLock<&Tariffs> = LazyLock::new(|| compiled(&pinned_files()));
    &TARIFFS
}
