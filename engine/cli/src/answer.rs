//! A site's answer in HTTP's terms, for the server and for conformance cases alike.

use crate::terminal;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_sitemap::{Client, Error, SiteUri};

const NOT_IN_LOCATION: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>');

pub struct Answer {
    pub status: u16,
    pub content_type: Option<String>,
    pub location: Option<String>,
    pub body: Arc<[u8]>,
    /// What went wrong, if no error handler took it.
    pub fault: Option<Error>,
}

impl Answer {
    /// `target` is the path and query as they were sent.
    pub fn of(site: &Site, method: &str, target: &str, headers: Vec<(String, String)>) -> Self {
        let uri = match SiteUri::parse(target) {
            Ok(uri) => uri,
            Err(error) => return Self { status: 400, ..Self::failure(error, None) },
        };
        match site.respond(Client { uri, method: method.to_owned(), headers }) {
            Err(error) => Self::failure(error, Some(site)),
            Ok(response) => Self {
                status: response.status,
                content_type: response.media_type.map(|kind| match response.charset {
                    Some(charset) if !kind.contains(';') => format!("{kind}; charset={charset}"),
                    _ => kind,
                }),
                location: response
                    .location
                    .map(|to| utf8_percent_encode(&to, NOT_IN_LOCATION).to_string()),
                body: response.body,
                fault: None,
            },
        }
    }

    /// Plain text, so that nothing in the message is ever taken for markup.
    pub fn failure(error: Error, site: Option<&Site>) -> Self {
        let text =
            terminal::describe(&error, &[], site.map(|site| &site.engine().settings().store));
        let body = format!("error: {text}").into_bytes().into();
        Self {
            status: error.status(),
            content_type: Some("text/plain; charset=UTF-8".to_owned()),
            location: None,
            body,
            fault: Some(error),
        }
    }
}
