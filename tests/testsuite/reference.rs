//! The reference in `docs/reference` keeps up with the components.

use std::fs;

#[test]
fn every_class_has_a_row() {
    let pages = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference")).unwrap();
    let text: String =
        pages.map(|page| fs::read_to_string(page.unwrap().path()).unwrap()).collect();
    let registry = sylvan_components::registry();
    let missing: Vec<_> = registry
        .classes()
        // The tables leave out the start that most classes share.
        .map(|class| class.trim_start_matches("org.apache.cocoon"))
        .filter(|class| !text.contains(&format!("`{class}`")))
        .collect();
    assert!(missing.is_empty(), "docs/reference has no row for {missing:?}");
}
