//! What `build` and `clean` do to the disk: whole files, and none but their own.

use crate::sandbox::{Sandbox, XDOCS, files_in};
use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

fn project(pages: usize) -> Sandbox {
    let project = Sandbox::project(&[]);
    let links: String = (0..pages).map(|page| format!(r#"<a href="p{page}.html">p</a>"#)).collect();
    project.page("index.xml", "Home", &format!("<p>{links}</p>"));
    for page in 0..pages {
        project.page(&format!("p{page}.xml"), "Page", "<p>Text.</p>");
    }
    project
}

#[track_caller]
fn assert_next_build_is_right(project: &Sandbox) {
    project.run(&["build"]).exits(0);
    project.run(&["build", "--no-cache", "--out", "fresh"]).exits(0);
    let (again, fresh) = (files_in(&project.path("build/site")), files_in(&project.path("fresh")));
    assert_eq!(Vec::from_iter(again.keys()), Vec::from_iter(fresh.keys()));
    assert!(again == fresh);
}

#[track_caller]
fn assert_pages_are_whole(project: &Sandbox) {
    for (path, bytes) in files_in(&project.path("build/site")) {
        assert!(!path.ends_with(".html") || bytes.trim_ascii_end().ends_with(b"</html>"), "{path}");
    }
}

#[test]
fn a_killed_build_leaves_whole_pages_and_the_next_is_right() {
    let project = project(60);
    let mut build = project.command(&["build", "-v"]).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(build.stderr.take().unwrap()).lines();
    lines.nth(15).unwrap().unwrap();
    build.kill().unwrap();
    build.wait().unwrap();
    assert_pages_are_whole(&project);
    project.page("index.xml", "Home", "<p>The others are gone.</p>");
    assert_next_build_is_right(&project);
}

/// A limit on a file's size stops a write in the middle, as a full disk does: with an error if its
/// signal is ignored, and else by ending the program there.
#[cfg(unix)]
#[test]
fn a_write_that_is_cut_short_leaves_the_old_page_or_none() {
    for (trap, is_first) in [("trap '' XFSZ;", false), ("", false), ("", true)] {
        let project = project(1);
        if !is_first {
            project.run(&["build"]).exits(0);
        }
        project.page("p0.xml", "Long", &"<p>Much text.</p>".repeat(20_000));
        let sylvan = project.command(&[]);
        let cut = std::process::Command::new("sh")
            .args(["-c", &format!("{trap} ulimit -c 0; ulimit -f 200; exec \"$0\" build")])
            .arg(sylvan.get_program())
            .envs(sylvan.get_envs().filter_map(|(name, value)| Some((name, value?))))
            .current_dir(project.path(""))
            .output()
            .unwrap();
        let said = String::from_utf8_lossy(&cut.stderr);
        assert!(
            !cut.status.success() && (trap.is_empty() || said.contains("cannot write")),
            "{said}"
        );
        assert_pages_are_whole(&project);
        assert_eq!(project.path("build/site/p0.html").exists(), !is_first);
        assert_next_build_is_right(&project);
    }
}

#[test]
fn builds_at_once_take_turns() {
    let project = project(20);
    let start = |_| project.command(&["build", "-q"]).spawn().unwrap();
    for mut build in Vec::from_iter((0..3).map(start)) {
        assert!(build.wait().unwrap().success());
    }
    project.run(&["build"]).exits(0).says(" up to date");
    assert_next_build_is_right(&project);
}

#[test]
fn clean_removes_only_what_builds_wrote() {
    let project = project(2);
    let sources = files_in(&project.path(""));
    project.run(&["build"]).exits(0);
    project.run(&["clean"]).exits(0).says("Removed ");
    assert!(files_in(&project.path("")) == sources);

    project.write("www/CNAME", "docs.example").run(&["build", "--out", "www"]).exits(0);
    project.write("www/p1.html", "edited by hand");
    project.run(&["clean", "--out", "www"]).exits(0).says("the rest is not as sylvan wrote it");
    assert_eq!(Vec::from_iter(files_in(&project.path("www")).into_keys()), ["CNAME", "p1.html"]);
}

#[test]
fn refuses_a_folder_that_holds_the_sources_or_is_among_them() {
    let project = project(0);
    let sources = files_in(&project.path(""));
    for out in [".", "src", XDOCS, &format!("{XDOCS}/site")] {
        for command in ["build", "clean"] {
            project.run(&[command, "--out", out]).exits(2).says("could overwrite the sources");
        }
    }
    assert!(files_in(&project.path("")) == sources);
}

#[cfg(unix)]
#[test]
fn follows_no_symbolic_link_out_of_the_site() {
    let (project, outside) = (project(0), Sandbox::new());
    outside.write("index.html", "theirs");
    fs::create_dir_all(project.path("build/site")).unwrap();
    let link = |target, name| std::os::unix::fs::symlink(outside.path(target), project.path(name));
    link("index.html", "build/site/index.html").unwrap();
    link("", "build/site/skin").unwrap();
    project.run(&["build"]).exits(1).says("is a symbolic link");
    project.run(&["clean"]).exits(0);
    assert_eq!(Vec::from_iter(files_in(&outside.path("")).into_values()), [b"theirs"]);
}

#[test]
fn a_file_may_become_a_folder_and_back() {
    let project = project(0);
    for path in ["notes", "notes/first.txt", "notes"] {
        let raw = project.path("src/documentation/content/notes");
        _ = fs::remove_file(&raw).or_else(|_| fs::remove_dir_all(&raw));
        project.write(&format!("src/documentation/content/{path}"), path);
        project.run(&["build"]).exits(0);
        assert_eq!(project.read(&format!("build/site/{path}")), path);
    }
}
