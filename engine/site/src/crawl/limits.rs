//! Ends a crawl that links would lead on for ever.

use sylvan_sitemap::{Error, Result, SiteUri};

const MAX_REPEATS: usize = 5;
const MAX_LINKS_FROM_START: usize = 20_000;
const MAX_GROWTHS: usize = 100;
const MAX_URIS: usize = 500_000;
/// A trap that forks on each page has millions of URIs within those limits. So after this many
/// refusals, URIs may hardly grow at all.
const PATIENCE: usize = 100;
const MAX_GROWTHS_IN_TRAP: usize = 3;
/// No page of a sound site has a URI of this many bytes.
const LONG: usize = 1024;

/// The way from a start URI to a page.
#[derive(Clone, Copy, Default)]
pub struct Trail {
    pages: usize,
    longest: usize,
    /// How many of its links led to a URI longer than any before.
    growths: usize,
}

impl Trail {
    /// Whether no page has been passed yet.
    pub fn is_start(self) -> bool {
        self.pages == 0
    }
}

#[derive(Default)]
pub struct CrawlLimits {
    refusals: usize,
}

impl CrawlLimits {
    /// The URI with the way to it, unless it is past a limit. `found` URIs came before it.
    pub fn admit(
        &mut self,
        uri: Result<SiteUri>,
        from: Trail,
        found: usize,
    ) -> Result<(SiteUri, Trail)> {
        // A URI that is too long is refused before it gets here.
        let has_grown = usize::from(from.growths > MAX_GROWTHS_IN_TRAP && from.longest > LONG);
        let uri = uri.inspect_err(|_| self.refusals += has_grown)?;
        let length = uri.path().len();
        let trail = Trail {
            pages: from.pages + 1,
            longest: from.longest.max(length),
            growths: from.growths + usize::from(length > from.longest && !from.is_start()),
        };
        let folders = || uri.path().split('/');
        let repeats = |name| folders().filter(|other| *other == name).count();
        let limit = if folders().any(|name| repeats(name) > MAX_REPEATS) {
            format!("{MAX_REPEATS} folders of one name in a URI")
        } else if from.pages > MAX_LINKS_FROM_START {
            format!("{MAX_LINKS_FROM_START} links from the start")
        } else if trail.growths > MAX_GROWTHS {
            format!("{MAX_GROWTHS} links that each lead to a longer URI")
        } else if trail.growths > MAX_GROWTHS_IN_TRAP && self.refusals >= PATIENCE {
            format!("{MAX_GROWTHS_IN_TRAP} longer URIs, since other links have run into limits")
        } else if found >= MAX_URIS {
            format!("{MAX_URIS} URIs")
        } else {
            return Ok((uri, trail));
        };
        self.refusals += 1;
        Err(Error::new(format!("the crawl stopped here, at the limit of {limit}"))
            .with_help("look for a link that grows on every page, or exclude it in cli.xconf"))
    }
}
