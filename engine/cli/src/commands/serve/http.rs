//! An answer as an HTTP response: validators, ranges, and a bound on what is being sent.

use crate::answer::Answer;
use axum::body::{Body, Bytes};
use axum::http::request::Parts;
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::response::Response;
use headers::{AcceptRanges, ContentRange, ETag, HeaderMapExt, IfNoneMatch, IfRange};
use std::ops::Range;
use std::sync::Arc;
use sylvan_sitemap::{Digest, Error};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// The megabytes of large bodies that slow clients may keep in memory, all together.
const MAX_UNSENT: usize = 512;

pub struct Outbox(Arc<Semaphore>);

impl Default for Outbox {
    fn default() -> Self {
        Self(Arc::new(Semaphore::new(MAX_UNSENT)))
    }
}

/// A body that counts against the outbox until it has been sent.
struct Unsent {
    bytes: Arc<[u8]>,
    _room: OwnedSemaphorePermit,
}

impl AsRef<[u8]> for Unsent {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Outbox {
    /// `digest` is that of the answer's body.
    pub fn response(&self, answer: Answer, digest: Digest, request: &Parts) -> Response {
        let mut bytes = answer.body.clone();
        let mut response = plain(answer);
        if response.status() == StatusCode::OK
            && matches!(request.method, Method::GET | Method::HEAD)
            && let Ok(tag) = format!("\"{digest}\"").parse()
        {
            narrow(&mut response, &mut bytes, tag, request);
        }
        let megabytes = (bytes.len() >> 20).min(MAX_UNSENT) as u32;
        let Ok(room) = self.0.clone().try_acquire_many_owned(megabytes) else {
            let error = Error::new(format!("over {MAX_UNSENT} MB are still being sent to others"));
            let answer = Answer::failure(error.with_help("ask again shortly"), None);
            return plain(Answer { status: 503, ..answer });
        };
        response.map(|_| Body::from(Bytes::from_owner(Unsent { bytes, _room: room })))
    }
}

/// The whole answer, whatever was asked.
pub fn plain(answer: Answer) -> Response {
    let Answer { status, content_type, location, body, fault, .. } = answer;
    let mut response = Response::new(Body::from(Bytes::from_owner(body)));
    *response.status_mut() =
        StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    // With no type at all, a browser might take a user's text for a page.
    let unknown = HeaderValue::from_static("application/octet-stream");
    let headers = [
        (header::CONTENT_TYPE, content_type.map(|kind| kind.try_into().unwrap_or(unknown))),
        (header::LOCATION, location.and_then(|to| to.try_into().ok())),
        (header::CACHE_CONTROL, Some(HeaderValue::from_static("no-cache"))),
        (header::X_CONTENT_TYPE_OPTIONS, fault.map(|_| HeaderValue::from_static("nosniff"))),
    ];
    response.headers_mut().extend(headers.into_iter().filter_map(|(name, it)| Some((name, it?))));
    response
}

/// Leaves out what the client has, or does not want.
fn narrow(response: &mut Response, bytes: &mut Arc<[u8]>, tag: ETag, request: &Parts) {
    let (asked, length) = (&request.headers, bytes.len() as u64);
    let is_known =
        asked.typed_get::<IfNoneMatch>().is_some_and(|known| !known.precondition_passes(&tag));
    let is_same = !asked.contains_key(header::IF_RANGE)
        || asked.typed_get::<IfRange>().is_some_and(|had| !had.is_modified(Some(&tag), None));
    let range = asked.get(header::RANGE).filter(|_| is_same && request.method == Method::GET);
    let range = range.and_then(|range| byte_range(range.to_str().ok()?, length));
    let headers = response.headers_mut();
    headers.typed_insert(tag);
    headers.typed_insert(AcceptRanges::bytes());
    let (status, part) = match range {
        _ if is_known => (StatusCode::NOT_MODIFIED, 0..0),
        None => return,
        Some(range) if range.is_empty() => {
            headers.typed_insert(ContentRange::unsatisfied_bytes(length));
            (StatusCode::RANGE_NOT_SATISFIABLE, 0..0)
        }
        Some(range) => {
            let Ok(given) = ContentRange::bytes(range.clone(), length) else { return };
            headers.typed_insert(given);
            (StatusCode::PARTIAL_CONTENT, range)
        }
    };
    *response.status_mut() = status;
    *bytes = bytes[part.start as usize..part.end as usize].into();
}

/// The bytes that a `Range` header asks for, which may be none. `None` if it is to be ignored, as
/// one with several ranges may be.
fn byte_range(header: &str, length: u64) -> Option<Range<u64>> {
    let (unit, range) = header.split_once('=')?;
    let (first, last) =
        range.trim().split_once('-').filter(|_| unit.eq_ignore_ascii_case("bytes"))?;
    let number = |text: &str| {
        let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| text.parse().unwrap_or(u64::MAX))
    };
    if first.is_empty() {
        return Some(length.saturating_sub(number(last)?)..length);
    }
    let (first, last) = (number(first)?, if last.is_empty() { u64::MAX } else { number(last)? });
    (first <= last).then(|| first.min(length)..last.saturating_add(1).min(length))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_the_bytes_that_it_names() {
        for (length, a, b) in (0..125).map(|n| (n / 25, n / 5 % 5, n % 5)) {
            let given = |header: String| byte_range(&header, length).map(Vec::from_iter);
            let those = |test: &dyn Fn(u64) -> bool| (0..length).filter(|at| test(*at)).collect();
            let between = (a <= b).then(|| those(&|at| a <= at && at <= b));
            assert_eq!(given(format!("bytes={a}-{b}")), between);
            assert_eq!(given(format!("bytes={a}-")), Some(those(&|at| a <= at)));
            assert_eq!(given(format!("bytes=-{b}")), Some(those(&|at| at + b >= length)));
        }
        assert_eq!(byte_range("bytes=1-99999999999999999999999", 3), Some(1..3));
        for ignored in ["bytes=0-1,3-4", "lines=0-1", "bytes=-", "bytes=+1-2", "bytes"] {
            assert_eq!(byte_range(ignored, 9), None, "{ignored}");
        }
    }

    #[test]
    fn a_large_body_has_its_room_until_it_is_sent() {
        let (outbox, (request, ())) =
            (Outbox(Arc::new(Semaphore::new(3))), axum::http::Request::new(()).into_parts());
        let send = |size| {
            outbox.response(Answer::text("text/plain", vec![0; size]), Digest::default(), &request)
        };
        let first = send(2 << 20);
        assert_eq!(send(2 << 20).status(), 503);
        assert_eq!(send(1000).status(), 200);
        drop(first);
        assert_eq!(send(2 << 20).status(), 200);
    }
}
