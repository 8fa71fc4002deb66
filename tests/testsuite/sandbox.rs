//! A temporary folder to run the program in.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const XDOCS: &str = "src/documentation/content/xdocs";

pub struct Sandbox(tempfile::TempDir);

/// What a run of the program gave.
pub struct Run {
    pub status: Option<i32>,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A project with one page and the given plugins, each named as after `org.apache.forrest.plugin.`.
    pub fn project(plugins: &[&str]) -> Self {
        let plugins: Vec<_> =
            plugins.iter().map(|name| format!("org.apache.forrest.plugin.{name}")).collect();
        let sandbox = Self::new();
        sandbox.write(
            "forrest.properties",
            format!("project.required.plugins={}\n", plugins.join(",")),
        );
        sandbox.write("src/documentation/skinconf.xml", "<skinconfig><project-name>Test</project-name><disable-pdf-link>true</disable-pdf-link></skinconfig>");
        sandbox.xdoc("site.xml", r#"<site label="Test" href="" tab=""><about label="About"><index label="Home" href="index.html"/></about></site>"#);
        sandbox.xdoc("tabs.xml", r#"<tabs><tab id="" label="Home" dir=""/></tabs>"#);
        sandbox.page("index.xml", "Home", "<p>Welcome.</p>");
        sandbox
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    /// Writes a file among the project's documents.
    pub fn xdoc(&self, path: &str, content: impl AsRef<[u8]>) -> &Self {
        self.write(&format!("{XDOCS}/{path}"), content)
    }

    /// Writes a document in Forrest's format 2.0. Its body starts on line 3.
    pub fn page(&self, path: &str, title: &str, body: &str) -> &Self {
        let doctype = r#"<!DOCTYPE document PUBLIC "-//APACHE//DTD Documentation V2.0//EN" "document-v20.dtd">"#;
        self.xdoc(path, format!("{doctype}\n<document><header><title>{title}</title></header><body>\n{body}\n</body></document>\n"))
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sylvan"));
        command
            .args(arguments)
            .current_dir(self.0.path())
            .env("SOURCE_DATE_EPOCH", "1700000000")
            .env("NO_COLOR", "1");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        let output = self.command(arguments).output().unwrap();
        Run {
            status: output.status.code(),
            stdout: output.stdout,
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    /// The answer to a URI, which must succeed.
    #[track_caller]
    pub fn get(&self, uri: &str) -> String {
        self.run(&["get", uri]).exits(0).text()
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}{}", self.text(), self.stderr);
        self
    }

    /// Asserts that standard error has this in it.
    #[track_caller]
    pub fn says(self, part: &str) -> Self {
        assert_has(&self.stderr, part);
        self
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }
}

#[track_caller]
pub fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in:\n{text}");
}

/// The files in a folder and below, by their path from it.
pub fn files_in(root: &Path) -> BTreeMap<String, Vec<u8>> {
    let (mut files, mut folders) = (BTreeMap::new(), vec![root.to_owned()]);
    while let Some(next) = folders.pop() {
        for path in next.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                folders.push(path);
            } else {
                let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
                files.insert(name, fs::read(&path).unwrap());
            }
        }
    }
    files
}
