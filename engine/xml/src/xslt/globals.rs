//! Of two global variables with one name, Xalan takes the last; libxslt refuses them. So the earlier
//! ones are left out, also where the two are in files that include one another.

use super::adapt::XSLT;
use super::functions::escape_reference;
use crate::scope::Scope;
use crate::strings::{take, to_c};
use crate::{Document, Node, NodeId};
use libxslt_sys::xmlBuildURI;
use std::collections::{HashMap, HashSet};

/// For each file that is yet to be included, the names that are defined again after it.
pub(super) type Pending = HashMap<String, HashSet<String>>;

/// The definitions in `module`, which was asked for as `url`, that a later one overrides.
pub(super) fn overridden(module: &Document, url: &str, scope: &Scope<'_>) -> HashSet<NodeId> {
    let mut later = scope.run.redefined.borrow_mut().remove(url).unwrap_or_default();
    let mut overridden = HashSet::new();
    for element in top_level(module).collect::<Vec<_>>().into_iter().rev() {
        if let Some(included) = included_url(element, module) {
            scope.run.redefined.borrow_mut().insert(included.clone(), later.clone());
            gather(&included, scope, &mut later, &mut HashSet::new());
        } else if name(element).is_some_and(|name| !later.insert(name)) {
            overridden.insert(element.id());
        }
    }
    overridden
}

/// Adds the names that a file and its includes define.
fn gather(url: &str, scope: &Scope<'_>, names: &mut HashSet<String>, seen: &mut HashSet<String>) {
    let is_new = seen.len() < super::MAX_MODULES as usize && seen.insert(url.to_owned());
    let Some(module) = is_new.then(|| scope.loader.stylesheet(url).ok()).flatten() else { return };
    for element in top_level(&module) {
        names.extend(name(element));
        included_url(element, &module).inspect(|included| gather(included, scope, names, seen));
    }
}

fn top_level(module: &Document) -> impl Iterator<Item = Node<'_>> {
    module.root().filter(|root| root.namespace() == XSLT).into_iter().flat_map(Node::elements)
}

fn name(element: Node<'_>) -> Option<String> {
    (element.is(XSLT, "variable") || element.is(XSLT, "param"))
        .then(|| element.attribute("name"))?
        .map(String::from)
}

fn included_url(element: Node<'_>, module: &Document) -> Option<String> {
    let href =
        escape_reference(&element.attribute("href").filter(|_| element.is(XSLT, "include"))?);
    // SAFETY: both strings outlive the call, and the result is ours to free.
    Some(unsafe { take(xmlBuildURI(to_c(&href).as_ptr(), to_c(module.url()).as_ptr())) })
}
