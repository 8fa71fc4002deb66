//! Test cases for sitemaps and plugins: a folder with `expect.json`, and a sitemap or a project.

mod expectation;
pub mod junit;

use crate::answer::Answer;
use camino::{Utf8Path, Utf8PathBuf};
use expectation::Expectations;
use sylvan_site::{Options, Site};
use sylvan_sitemap::{Error, Result};

const EXPECT: &str = "expect.json";

pub struct Case {
    pub name: String,
    folder: Utf8PathBuf,
}

/// The cases in a folder and below, by name.
pub fn find(top: &Utf8Path) -> Result<Vec<Case>> {
    let (mut cases, mut folders) = (Vec::new(), vec![top.to_owned()]);
    while let Some(folder) = folders.pop() {
        if folder.join(EXPECT).is_file() {
            let name = folder
                .strip_prefix(top)
                .ok()
                .filter(|name| *name != "")
                .unwrap_or(&folder)
                .to_string();
            cases.push(Case { name, folder });
            continue;
        }
        let entries = folder
            .read_dir_utf8()
            .map_err(|error| Error::new(format!("cannot list `{folder}`: {error}")))?;
        let inner = entries.flatten().filter(|entry| {
            entry.file_type().is_ok_and(|kind| kind.is_dir()) && !entry.file_name().starts_with('.')
        });
        folders.extend(inner.map(|entry| entry.into_path()));
    }
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(cases)
}

impl Case {
    /// How the answers differ from what is expected; nothing if the case passes.
    pub fn faults(&self, options: &Options) -> Vec<String> {
        self.run(options).unwrap_or_else(|why| vec![why])
    }

    fn run(&self, options: &Options) -> Result<Vec<String>, String> {
        let bytes = std::fs::read(self.folder.join(EXPECT))
            .map_err(|error| format!("{EXPECT}: {error}"))?;
        let text =
            sylvan_xml::decode_text(&bytes, None).map_err(|error| format!("{EXPECT}: {error}"))?;
        let Expectations { requests } =
            serde_json::from_str(&text).map_err(|error| format!("{EXPECT}: {error}"))?;
        if requests.is_empty() {
            return Err(format!("{EXPECT} lists no request"));
        }
        let sitemap = (!self.folder.join("forrest.properties").exists())
            .then(|| self.folder.join("sitemap.xmap"));
        let site =
            Site::open(&Options { project: self.folder.clone(), sitemap, ..options.clone() })
                .map_err(|error| error.to_string())?;
        let mut faults = Vec::new();
        for expected in requests {
            let mut headers: Vec<_> = expected.headers.clone().into_iter().collect();
            headers.push(("Host".to_owned(), "127.0.0.1".to_owned()));
            let answer = Answer::of(&site, "GET", &format!("/{}", expected.uri), headers);
            faults.extend(
                expected.check(&answer).err().map(|fault| format!("/{}: {fault}", expected.uri)),
            );
        }
        if !faults.is_empty() {
            faults.extend(site.notices().iter().map(|notice| format!("note: {notice}")));
        }
        Ok(faults)
    }
}
