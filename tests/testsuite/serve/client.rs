//! A running server, and requests to it.

use crate::sandbox::Sandbox;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, mpsc};
use std::time::Duration;

/// What a browser sends for a page that it is to show.
pub const BROWSER: &str = "Accept: text/html,*/*";
/// Only so that a test which fails does not hang.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Server {
    child: Child,
    pub address: String,
    said: Mutex<mpsc::Receiver<String>>,
}

impl Server {
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::of(sandbox.command(&[&["serve", "--port", "0"], arguments].concat()))
    }

    pub fn of(mut command: Command) -> Self {
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let (lines, (say, said)) = (BufReader::new(child.stderr.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            lines.lines().map_while(Result::ok).try_for_each(|it| say.send(it))
        });
        let mut server = Self { child, address: String::new(), said: said.into() };
        let line = server.until_said("Serving at http://");
        server.address = line.split('/').nth(2).unwrap().to_owned();
        server
    }

    /// The next line on standard error that has `part`.
    #[track_caller]
    pub fn until_said(&self, part: &str) -> String {
        let said = self.said.lock().unwrap();
        let mut lines = std::iter::from_fn(|| said.recv_timeout(PATIENCE).ok());
        lines.find(|line| line.contains(part)).unwrap_or_else(|| panic!("`{part}` was not said"))
    }

    /// The whole response, headers and all.
    pub fn get(&self, target: &str) -> String {
        self.ask("GET", target, &[], "")
    }

    pub fn browse(&self, target: &str) -> String {
        self.ask("GET", target, &[BROWSER], "")
    }

    pub fn ask(&self, method: &str, target: &str, headers: &[&str], body: &str) -> String {
        let mut request = format!("{method} {target} HTTP/1.1\r\nConnection: close\r\n");
        if !headers.iter().any(|header| header.starts_with("Host:")) {
            request += &format!("Host: {}\r\n", self.address);
        }
        request.extend(headers.iter().flat_map(|header| [header, "\r\n"]));
        request += &format!("Content-Length: {}\r\n\r\n{body}", body.len());
        let (mut stream, mut response) = (TcpStream::connect(&self.address).unwrap(), Vec::new());
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        stream.read_to_end(&mut response).unwrap();
        String::from_utf8_lossy(&response).into_owned()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[track_caller]
pub fn header<'a>(response: &'a str, name: &str) -> &'a str {
    let mut head = response.lines().take_while(|line| !line.is_empty());
    let value = head.find_map(|line| line.strip_prefix(name)?.strip_prefix(": "));
    value.unwrap_or_else(|| panic!("there is no `{name}` in:\n{response}"))
}

pub fn body(response: &str) -> &str {
    response.split_once("\r\n\r\n").unwrap().1
}

/// Tries until there is a result.
#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let began = std::time::Instant::now();
    loop {
        match attempt() {
            Some(result) => return result,
            None => assert!(began.elapsed() < PATIENCE, "it never came"),
        }
        std::thread::sleep(Duration::from_millis(20));
    }
}
