//! Where a site is published: `project.host` and `project.mountpoint`.

use crate::properties::Properties;
use sylvan_sitemap::{Error, Result, SiteUri};
use sylvan_xml::{Builder, Name, write};

const SITEMAPS_ORG: &str = "http://www.sitemaps.org/schemas/sitemap/0.9";
/// The most that search engines read from one file.
const MAX_LISTED: usize = 50_000;

pub static NOWHERE: Address = Address { origin: String::new(), folder: String::new() };

#[derive(Default)]
pub struct Address {
    /// Such as `https://example.org`, or empty.
    origin: String,
    /// Decoded, such as `docs/`; empty at the host's root.
    folder: String,
}

impl Address {
    pub(crate) fn of(properties: &Properties) -> Result<Self> {
        let (host, mountpoint) =
            (properties.get("project.host")?, properties.get("project.mountpoint")?);
        Self::new(host.trim(), "").map_err(|fault| properties.blame("project.host", fault))?;
        Self::new(host.trim(), mountpoint.trim())
            .map_err(|fault| properties.blame("project.mountpoint", fault))
    }

    fn new(host: &str, mountpoint: &str) -> Result<Self> {
        let (scheme, name) = host.split_once("://").unwrap_or(("https", host));
        let name = name.trim_end_matches('/');
        let is_name = name.chars().all(|c| c.is_alphanumeric() || "-._:[]".contains(c));
        if !is_name || name.is_empty() != host.is_empty() || !matches!(scheme, "http" | "https") {
            return Err(Error::new(format!("`project.host` is `{host}`, which is no host"))
                .with_help(
                    "write it like `example.org`, and put any path in `project.mountpoint`",
                ));
        }
        let origin = if name.is_empty() { String::new() } else { format!("{scheme}://{name}") };
        Ok(Self { origin, folder: folder("project.mountpoint", mountpoint)? })
    }

    pub fn is_given(&self) -> bool {
        !self.origin.is_empty() || !self.folder.is_empty()
    }

    /// The path of the site's root on its host, encoded, with a slash at each end.
    pub fn mountpoint(&self) -> String {
        format!("/{}", SiteUri::encode(&self.folder))
    }

    /// The URL of the site's root, if it has a host.
    pub fn url(&self) -> Option<String> {
        (!self.origin.is_empty()).then(|| self.origin.clone() + &self.mountpoint())
    }

    /// What a path from the host's root is from the site's root, if it is in the site.
    pub fn within<'a>(&self, path: &'a str) -> Option<&'a str> {
        let depth = self.folder.matches('/').count();
        let (end, _) = path.match_indices('/').nth(depth)?;
        let is_ours = SiteUri::parse(&path[..=end]).is_ok_and(|start| start.path() == self.folder);
        is_ours.then_some(&path[end..])
    }

    /// The files that list the pages for search engines, if the site has a host.
    pub fn sitemaps(&self, pages: &[&str]) -> Vec<(String, Vec<u8>)> {
        let Some(root) = self.url() else { return Vec::new() };
        let list = |outer: &str, inner: &str, paths: &[&str]| {
            let (mut list, name) = (Builder::new(), |local| Name::new(SITEMAPS_ORG, "", local));
            list.start(Name::new(SITEMAPS_ORG, "", outer));
            for path in paths {
                list.start(Name::new(SITEMAPS_ORG, "", inner));
                list.leaf(name("loc"), &format!("{root}{}", SiteUri::encode(path))).end();
            }
            let options = write::Options { indent: true, ..Default::default() };
            write::to_bytes(list.finish().node(), &options)
        };
        if pages.len() <= MAX_LISTED {
            return vec![("sitemap.xml".to_owned(), list("urlset", "url", pages))];
        }
        let parts = pages.chunks(MAX_LISTED).zip(1..);
        let mut files: Vec<_> = parts
            .map(|(part, number)| (format!("sitemap-{number}.xml"), list("urlset", "url", part)))
            .collect();
        let names: Vec<_> = files.iter().map(|(name, _)| name.as_str()).collect();
        let index = list("sitemapindex", "sitemap", &names);
        files.push(("sitemap.xml".to_owned(), index));
        files
    }
}

/// A property's value as a folder of URIs: empty, or with a slash at its end only.
pub fn folder(property: &str, value: &str) -> Result<String> {
    let parsed = SiteUri::parse(&format!("{value}/")).ok();
    let plain =
        parsed.filter(|uri| !value.contains(['?', '#']) && !uri.path().contains([':', '*']));
    plain.map(|uri| uri.path().to_owned()).ok_or_else(|| {
        Error::new(format!("`{property}` is `{value}`, which is no path of a folder"))
            .with_help("write it like `docs/api`")
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn a_long_list_of_pages_is_split() {
        let files =
            Address::new("example.org", "").unwrap().sitemaps(&["a"].repeat(MAX_LISTED + 1));
        let names: Vec<_> = files.iter().map(|(name, _)| name).collect();
        assert_eq!(names, ["sitemap-1.xml", "sitemap-2.xml", "sitemap.xml"]);
        assert!(String::from_utf8_lossy(&files[2].1).contains("https://example.org/sitemap-2.xml"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn only_what_is_under_the_mountpoint_is_within(given in "[/aé ]{0,8}", page in "(a/)?[ab]{0,2}") {
            let address = Address::new("", &given).unwrap();
            let (root, inside) = (address.mountpoint(), format!("/{page}"));
            let (whole, beside) = (format!("{root}{page}"), format!("{}x/{page}", root.trim_end_matches('/')));
            prop_assert_eq!(address.within(&whole), Some(&*inside));
            prop_assert_eq!(address.within(&beside), None);
        }
    }
}
