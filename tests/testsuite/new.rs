//! `sylvan new`. Its plugins are tested in `drop_in`.

use crate::sandbox::{Sandbox, assert_has, files_in};

#[test]
fn a_new_project_builds_with_no_warning() {
    let sandbox = Sandbox::new();
    sandbox.run(&["new", "Oak & Ash"]).exits(0).says("sylvan serve 'Oak & Ash'");
    let build = sandbox.run(&["build", "Oak & Ash"]).exits(0).says("Wrote 5 pages");
    assert!(!build.stderr.contains("warning"), "{}", build.stderr);
    let check = sandbox.run(&["check", "Oak & Ash"]).exits(0);
    assert!(!(check.text() + &check.stderr).contains("warning:"), "{}", check.stderr);
    let page = |name| sandbox.read(&format!("Oak & Ash/build/site/{name}.html"));
    assert_has(&page("index"), "<title>Welcome · Oak &amp; Ash</title>");
    assert_has(&page("guide/markdown"), "<h1>Writing in Markdown</h1>");
    assert_has(&page("guide/trees"), "Betula pendula");
}

#[test]
fn seed_writes_beside_what_the_folder_has() {
    let sandbox = Sandbox::new();
    sandbox.write(".gitignore", "/target\n").write("src/main.rs", "fn main() {}");
    sandbox.run(&["seed"]).exits(0).says("Your .gitignore stays as it is");
    assert_eq!(sandbox.read(".gitignore"), "/target\n");
    assert_has(&sandbox.get("index.html"), "<h1>Welcome</h1>");
}

#[test]
fn nothing_is_written_into_a_project() {
    for file in ["forrest.properties", "src/documentation/content/xdocs/other.xml"] {
        let sandbox = Sandbox::new();
        sandbox.write(&format!("site/{file}"), "mine");
        let before = files_in(&sandbox.path(""));
        sandbox.run(&["new", "site"]).exits(2).says("nothing is overwritten");
        assert_eq!(files_in(&sandbox.path("")), before);
    }
}

#[test]
fn a_file_is_no_folder() {
    let sandbox = Sandbox::new();
    sandbox
        .write("site", "mine")
        .run(&["new", "site"])
        .exits(2)
        .says("cannot make the folder `site`");
    assert_eq!(sandbox.read("site"), "mine");
}
