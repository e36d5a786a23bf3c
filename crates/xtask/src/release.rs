//! Lays a built site out so that two releases can never mix.
//!
//! Everything that the pages load goes in a folder named for its final bytes, and the service worker gets the hash
//! of every file.

use crate::shell;
use anyhow::{Result, ensure};
use base64::{Engine, prelude::BASE64_STANDARD};
use serde_json::json;
use sha2::{Digest, Sha256};
use std::{collections::BTreeMap, fs, path::Path};

const ASSETS: &str = "assets/";
const WORKER: &str = "sw.js";

/// Refuses a folder that holds anything but an earlier build, because it is about to be emptied.
pub fn check_replaceable(out: &Path) -> Result<()> {
    let is_ours = out.join(WORKER).is_file() && out.join("frame.html").is_file();
    let is_empty = !out.exists() || shell::files_under(out)?.is_empty();
    ensure!(is_ours || is_empty, "{} holds other files. Choose an empty folder, or empty this one.", out.display());
    Ok(())
}

/// Returns the release's name.
pub fn lay_out(staged: &Path, out: &Path) -> Result<String> {
    let mut built = BTreeMap::new();
    for name in shell::files_under(staged)? {
        built.insert(name.clone(), fs::read(staged.join(name))?);
    }
    let release = shell::fingerprint(built.iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]));
    let folder = format!("{ASSETS}{release}/");
    let worker = built.remove(WORKER).unwrap_or_default();
    if out.exists() {
        fs::remove_dir_all(out)?;
    }
    let mut hashes = BTreeMap::new();
    for (name, mut bytes) in built {
        if name.ends_with(".html") || name.ends_with(".webmanifest") {
            bytes = String::from_utf8(bytes)?.replace(&format!("\"{ASSETS}"), &format!("\"{folder}")).into();
        }
        let name = name.strip_prefix(ASSETS).map_or(name.clone(), |inner| [&folder, inner].concat());
        shell::write(&out.join(&name), &bytes)?;
        hashes.insert(name, format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(bytes))));
    }
    let preamble = format!("const RELEASE = {};\n", json!({ "name": release, "files": hashes }));
    shell::write(&out.join(WORKER), [preamble.into(), worker].concat())?;
    Ok(release)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn release_of(script: &str) -> (tempfile::TempDir, String) {
        let (staged, out) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        shell::write(&staged.path().join("index.html"), r#"<script src="assets/a.js">"#).unwrap();
        shell::write(&staged.path().join("assets/a.js"), script).unwrap();
        let name = lay_out(staged.path(), out.path()).unwrap();
        (out, name)
    }

    #[test]
    fn changed_bytes_get_a_new_address() {
        let (out, name) = release_of("1");
        assert_eq!(name, release_of("1").1);
        assert_ne!(name, release_of("2").1);
        for file in ["index.html", WORKER] {
            assert!(fs::read_to_string(out.path().join(file)).unwrap().contains(&format!("\"assets/{name}/a.js\"")));
        }
    }

    #[test]
    fn a_folder_of_other_files_is_not_emptied() {
        let out = tempfile::tempdir().unwrap();
        assert!(check_replaceable(out.path()).is_ok());
        shell::write(&out.path().join("notes.txt"), "mine").unwrap();
        assert!(check_replaceable(out.path()).is_err());
    }
}
