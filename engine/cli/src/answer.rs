//! A site's answer in HTTP's terms, for the server and for conformance cases alike.

use crate::terminal;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};
use std::sync::Arc;
use sylvan_site::Site;
use sylvan_sitemap::{Client, Dependencies, Error, SiteUri, Store};

const NOT_IN_LOCATION: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>');

#[derive(Default)]
pub struct Answer {
    pub status: u16,
    pub content_type: Option<String>,
    pub location: Option<String>,
    pub body: Arc<[u8]>,
    /// What went wrong, if no error handler took it.
    pub fault: Option<Error>,
    pub dependencies: Dependencies,
}

impl Answer {
    /// `target` is the path and query as they were sent.
    pub fn of(site: &Site, method: &str, target: &str, headers: Vec<(String, String)>) -> Self {
        let uri = match SiteUri::parse(target) {
            Ok(uri) => uri,
            Err(error) => return Self { status: 400, ..Self::failure(error, None) },
        };
        let (response, dependencies) =
            site.respond_recorded(Client { uri, method: method.to_owned(), headers });
        let answer = match response {
            Err(error) => Self::failure(error, Some(&site.engine().settings().store)),
            Ok(response) => Self {
                status: response.status,
                content_type: response.media_type.map(|kind| match response.charset {
                    Some(charset) if !kind.contains(';') => format!("{kind}; charset={charset}"),
                    _ => kind,
                }),
                location: response.location.as_deref().map(location),
                body: response.body,
                ..Self::default()
            },
        };
        Self { dependencies, ..answer }
    }

    /// `kind` is a media type, and the text is in UTF-8.
    pub fn text(kind: &str, text: impl AsRef<[u8]>) -> Self {
        let content_type = Some(format!("{kind}; charset=UTF-8"));
        Self { status: 200, content_type, body: text.as_ref().into(), ..Self::default() }
    }

    pub fn redirect(to: &str) -> Self {
        Self { status: 302, location: Some(location(to)), ..Self::default() }
    }

    /// Plain text, so that nothing in the message is ever taken for markup. With a `store`, it has
    /// the line that holds the fault.
    pub fn failure(error: Error, store: Option<&Store>) -> Self {
        let text = format!("error: {}", terminal::describe(&error, &[], store));
        Self { status: error.status(), fault: Some(error), ..Self::text("text/plain", text) }
    }
}

fn location(to: &str) -> String {
    utf8_percent_encode(to, NOT_IN_LOCATION).to_string()
}
