//! `one-source`: warns if `src` exists with several of the `extensions`, of which the first wins.

use indexmap::IndexSet;
use sylvan_sitemap::{Action, Error, Place, Request, Result, Step, Values};

pub struct OneSource;

impl Action for OneSource {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        let parameter = |name| step.parameters.get(name).unwrap_or("");
        let with_extension = |extension| format!("{}.{extension}", step.src);
        let mut found = IndexSet::new();
        for src in parameter("extensions").split_whitespace().map(with_extension) {
            let source = request.resolve(&src)?;
            if request.exists(&source)? {
                found.insert(source);
            }
        }
        if !found.is_empty() && request.src_exists(parameter("also"))? {
            found.insert(request.resolve(parameter("also"))?);
        }
        for loser in found.iter().skip(1) {
            let (uri, winner) = (parameter("uri"), found[0].name());
            let mut folder = found[0].parent();
            while loser.relative_to(&folder).is_none() && !folder.name().is_empty() {
                folder = folder.parent();
            }
            let winner = found[0].relative_to(&folder).unwrap_or(winner);
            let other = loser.relative_to(&folder).unwrap_or(loser.name());
            let message =
                format!("`{uri}` has two sources, `{winner}` and `{other}`; `{winner}` wins");
            request.warn(
                Error::new(message)
                    .at(&Place::new(loser, None))
                    .with_help("rename or remove one of them"),
            );
        }
        Ok(Some(Values::default()))
    }
}
