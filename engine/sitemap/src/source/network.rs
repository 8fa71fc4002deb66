//! `http:` and `https:` sources.

use super::size::{MAX_DOWNLOAD, read_limited};
use super::{Access, SourceUri, missing};
use crate::{Error, ErrorKind, Result};
use std::sync::Arc;
use std::time::Duration;

const TIMEOUT: Duration = Duration::from_secs(20);

pub(super) fn download(url: &str, source: &SourceUri, access: &Access) -> Result<Arc<[u8]>> {
    if !url.starts_with("http://") && !url.starts_with("https://") {
        return Err(Error::not_found(format!("`{url}` is not a kind of source that can be read"))
            .with_help("there are files, `cocoon:`, `context:`, `lm:`, `zip:`, `jar:`, `http:` and `https:`"));
    }
    if !access.network {
        return Err(Error::of(ErrorKind::Refused, format!("`{url}` is on the network"))
            .with_help("to allow it, add `--allow-network`"));
    }
    match ureq::get(url).config().timeout_global(Some(TIMEOUT)).build().call() {
        Ok(response) => read_limited(response.into_body().into_reader(), 0, MAX_DOWNLOAD, source),
        Err(ureq::Error::StatusCode(404 | 410)) => Err(missing(source)),
        Err(error) => Err(Error::new(format!("cannot fetch `{url}`: {error}"))),
    }
}
