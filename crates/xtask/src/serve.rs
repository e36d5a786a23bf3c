//! Serves a built site to this computer only.

use crate::shell::{self, announce};
use anyhow::{Result, anyhow};
use std::{fs, path::Path};
use tiny_http::{Header, Response, Server};

/// Takes the port before the build, so that a busy one is reported at once.
pub fn listen(port: u16) -> Result<Server> {
    Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("Port {port} could not be used ({error}). Choose another with --port."))
}

pub fn run(server: &Server, site: &Path) {
    let port = server.server_addr().to_ip().map_or(0, |address| address.port());
    announce(&format!("gasbill is at http://localhost:{port}/ (Ctrl+C stops it)"));
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or_default().trim_start_matches('/');
        let name = if path.is_empty() { "index.html" } else { path };
        let is_served = shell::files_under(site).is_ok_and(|files| files.iter().any(|file| file == name));
        let response = match is_served.then(|| fs::read(site.join(name))) {
            Some(Ok(bytes)) => Response::from_data(bytes)
                .with_header(header("Content-Type", media_type(name)))
                .with_header(header("Cache-Control", "no-cache")),
            _ => Response::from_string("There is no such file.").with_status_code(404),
        };
        // A browser that hangs up is no fault of the server's.
        _ = request.respond(response);
    }
}

fn header(name: &str, value: &str) -> Header {
    Header::from_bytes(name, value).expect("headers are ASCII")
}

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next().unwrap_or_default() {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "wasm" => "application/wasm",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "webmanifest" => "application/manifest+json",
        _ => "application/octet-stream",
    }
}
