//! The cases in `conformance/cases`.

use crate::sandbox::{Sandbox, assert_has};

#[test]
fn every_case_passes() {
    let cases = concat!(env!("CARGO_MANIFEST_DIR"), "/conformance/cases");
    let run = Sandbox::new().run(&["conformance", cases]).exits(0);
    assert_has(&run.text(), " passed, 0 failed");
}
