//! `sylvan conformance` itself.

use crate::sandbox::{Sandbox, assert_has};

fn cases() -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, word) in [("good", "one"), ("bad", "two")] {
        sandbox.write(&format!("cases/{name}/a.xml"), "<a><b>one</b></a>").write(
            &format!("cases/{name}/sitemap.xmap"),
            r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:generate src="a.xml"/><map:serialize type="xml"/></map:pipeline></map:pipelines></map:sitemap>"#,
        );
        let expect = format!(
            r#"{{"requests": [{{"uri": "a", "status": 200, "xml": "<a> <b>{word}</b> </a>"}}]}}"#
        );
        sandbox.write(&format!("cases/{name}/expect.json"), expect);
    }
    sandbox
}

#[test]
fn shows_a_diff_and_writes_junit() {
    let sandbox = cases();
    assert_eq!(
        sandbox.run(&["conformance", "cases", "--junit", "report.xml"]).exits(1).text(),
        r#"FAILED bad: /a: the XML differs
--- expected
+++ got
@@ -1,3 +1,3 @@
 <a>
   <b>
-    "two"
+    "one"

1 passed, 1 failed
"#
    );
    assert_has(
        &sandbox.read("report.xml"),
        r#"<testsuite name="conformance" tests="2" failures="1">"#,
    );
}

#[test]
fn filters_and_never_passes_on_nothing() {
    let sandbox = cases();
    assert_eq!(
        sandbox.run(&["conformance", "cases", "--only", "^go"]).exits(0).text(),
        "1 passed, 0 failed\n"
    );
    sandbox
        .run(&["conformance", "cases", "--only", "none"])
        .exits(2)
        .says("there is no case to run");
    sandbox.write(
        "cases/good/expect.json",
        r#"{"requests": [{"uri": "a", "status": 200, "xlm": ""}]}"#,
    );
    assert_has(&sandbox.run(&["conformance", "cases/good"]).exits(1).text(), "unknown field `xlm`");
}
