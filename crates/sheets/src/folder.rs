//! The files of a tariff folder, and what each is by its name.

use crate::{problem::Problems, schema, shape};
use gasbill_model::{Input, limits, text};
use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use std::{collections::BTreeMap, fs, io, io::Read, path::Path};

pub const REGION: &str = "region";
pub const UTILITY: &str = "utility";
pub const SHARED: &str = "shared";
pub const TERMS: &str = "terms";

/// The JSON files of a tariff folder, by their paths inside it, such as `png/RS1.json`.
#[derive(Clone, Debug, Default)]
pub struct Folder(pub BTreeMap<String, Vec<u8>>);

impl Folder {
    /// Reads the JSON files up to two levels down, but for the schemas. Fails if any cannot be read.
    pub fn read(root: &Path) -> io::Result<Self> {
        let mut folder = Self::default();
        folder.add(root, "")?;
        Ok(folder)
    }

    fn add(&mut self, directory: &Path, prefix: &str) -> io::Result<()> {
        for entry in fs::read_dir(directory)? {
            let path = entry?.path();
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name == "schema" {
                continue;
            }
            if path.is_dir() && prefix.is_empty() {
                self.add(&path, &format!("{name}/"))?;
            } else if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
                let mut bytes = Vec::new();
                fs::File::open(&path)?.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
                self.0.insert(format!("{prefix}{}.json", &name[..name.len() - ".json".len()]), bytes);
            }
        }
        Ok(())
    }

    /// The names, without `.json`, of the files in one subfolder.
    pub(crate) fn stems<'a>(&'a self, subfolder: &str) -> Vec<&'a str> {
        let stem = |path: &'a String| path.strip_prefix(subfolder)?.strip_prefix('/')?.strip_suffix(".json");
        let mut stems: Vec<&str> = self.0.keys().filter_map(stem).collect();
        stems.sort_unstable();
        stems
    }

    /// The subfolders that are regions and those that are utilities. A file that belongs to neither is a problem.
    pub(crate) fn sort_out(&self, problems: &Problems) -> (Vec<&str>, Vec<&str>) {
        let holding = |stem: &str| -> Vec<&str> {
            self.0.keys().filter_map(|path| path.strip_suffix(&format!("/{stem}.json"))).collect()
        };
        let (regions, utilities) = (holding(REGION), holding(UTILITY));
        for path in self.0.keys() {
            let in_utility = path.split_once('/').is_some_and(|(subfolder, _)| utilities.contains(&subfolder));
            problems.file(path).require(
                in_utility || path.ends_with("/region.json"),
                "This file belongs to no utility, so it would be ignored.",
                "Move it into a subfolder that has a utility.json, or remove it.",
            );
        }
        problems.file(".").require(
            !utilities.is_empty(),
            "This folder holds no utility.",
            "Name the folder above the utilities' own: each of its subfolders has a utility.json or a region.json.",
        );
        (regions, utilities)
    }

    /// One file's content. Unknown keys are reported and passed over, so that the checks after this still run.
    pub(crate) fn parse<T: DeserializeOwned + JsonSchema>(&self, path: &str, problems: &Problems) -> Option<T> {
        let (bytes, place) = (self.0.get(path)?, problems.file(path));
        if bytes.len() > limits::FILE_BYTES {
            place.report("The file is over 50 MB.", "Check that it is a tariff file.");
            return None;
        }
        let (text, encoding) = text::decode(bytes);
        if let Some(line) = text.lines().position(|line| is_garbled(line, encoding.is_single_byte())) {
            let message = format!(
                "Line {} has letters that cannot be read with certainty, as the file is not valid Unicode.",
                line + 1
            );
            place.report(message, "Retype them, and save the file as UTF-8.");
            return None;
        }
        if let Err(refusal) = Input::from_json(&text) {
            place.report(&refusal.message, "Correct the JSON. An editor that knows JSON will mark the place.");
            return None;
        }
        let parsed =
            serde_json::from_str(&text).map_err(|error| place.report(error.to_string(), "Correct that value."));
        let mut value = parsed.ok()?;
        let usable = shape::check(&mut value, &schema::of::<T>(), &place);
        value.as_object_mut()?.remove("$schema");
        let typed = usable.then(|| serde_json::from_value(value))?;
        typed.map_err(|error| place.report(error.to_string(), "Write it as the schema describes.")).ok()
    }
}

/// Text that is not Unicode is taken as Windows-1252, in which accents come singly. Another code page, or UTF-8 with
/// one damaged byte, gives runs of them, which would reach the user's bill.
fn is_garbled(line: &str, is_windows_1252: bool) -> bool {
    let mut runs = line.split(|letter: char| letter.is_ascii());
    line.contains(char::REPLACEMENT_CHARACTER) || (is_windows_1252 && runs.any(|run| run.chars().count() > 1))
}
