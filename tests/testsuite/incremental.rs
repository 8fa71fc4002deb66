//! A build that makes only what has changed gives the same site as one that makes everything.

use crate::sandbox::{Sandbox, XDOCS, assert_has, files_in};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::time::SystemTime;

const PAGES: [&str; 4] = ["oak", "elm", "deep/ash", "deep/yew"];
const SITEMAP: &str = "src/documentation/sitemap.xmap";
const STYLESHEET: &str = "src/documentation/resources/stylesheets/note.xsl";

fn project() -> Sandbox {
    let project = Sandbox::project(&["input.Markdown"]);
    for edit in [Edit::Menu(0b1111), Edit::Sitemap(0), Edit::Stylesheet(0), Edit::Included(0)] {
        edit.apply(&project);
    }
    (0..PAGES.len()).for_each(|page| Edit::Page(page, 0).apply(&project));
    project.page("index.xml", "Home", r#"<p><a href="note.html">note</a></p>"#);
    project
}

/// Each number tells one wording from another of the same length.
#[derive(Clone, Copy, Debug)]
enum Edit {
    Page(usize, u8),
    /// Keeps the file's size and time stamp.
    Covert(usize),
    Break(usize),
    Delete(usize),
    Markdown(usize, u8),
    Included(u8),
    /// A bit for each page that is listed.
    Menu(u8),
    Sitemap(u8),
    Stylesheet(u8),
    /// The project's own stylesheet in place of the skin's, or none.
    Skin(bool),
    Property(u8),
    Skinconf(u8),
    Raw(Option<u8>),
    /// Someone changes or deletes a file of the site.
    Output(usize, bool),
}

impl Edit {
    fn apply(self, project: &Sandbox) {
        let source = |page: usize, kind| format!("{XDOCS}/{}.{kind}", PAGES[page]);
        let remove = |path: &str| _ = fs::remove_file(project.path(path));
        match self {
            Self::Page(page, word) => {
                remove(&source(page, "md"));
                let include = r#"<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="cocoon://part.xml"/>"#;
                let body = format!(
                    r#"<p>word{word} <a href="site:p{}">on</a></p>{}"#,
                    (page + 1) % PAGES.len(),
                    if page == 0 { include } else { "" },
                );
                project.page(&format!("{}.xml", PAGES[page]), &format!("Title{word}"), &body);
            }
            Self::Covert(page) => {
                let path = project.path(&source(page, "xml"));
                let Ok(text) = fs::read_to_string(&path) else { return };
                let time = fs::metadata(&path).unwrap().modified().unwrap();
                let (old, new) = if text.contains("word") { ("word", "verb") } else { ("verb", "word") };
                fs::write(&path, text.replace(old, new)).unwrap();
                File::options().write(true).open(&path).unwrap().set_modified(time).unwrap();
            }
            Self::Break(page) => _ = project.write(&source(page, "xml"), "<document><p></document>"),
            Self::Delete(page) => ["xml", "md"].iter().for_each(|kind| remove(&source(page, kind))),
            Self::Markdown(page, word) => {
                remove(&source(page, "xml"));
                project.write(&source(page, "md"), format!("# Marked{word}\n\nText.\n"));
            }
            Self::Included(word) => _ = project.xdoc("part.xml", format!("<p>part{word}</p>")),
            Self::Menu(listed) => {
                let item = |(at, page)| format!(r#"<p{at} label="P{at}" href="{page}.html"/>"#);
                let pages = PAGES.iter().enumerate().filter(|(at, _)| listed >> at & 1 == 1);
                let items: String = pages.map(item).collect();
                project.xdoc("site.xml", format!(r#"<site href="" tab=""><all label="All"><index label="Home" href="index.html"/>{items}</all></site>"#));
            }
            Self::Sitemap(word) => _ = project.write(SITEMAP, format!(
                r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="note.xml"><map:generate src="{{properties:content.xdocs}}part.xml"/>
<map:transform src="resources/stylesheets/note.xsl"><map:parameter name="word" value="map{word}"/></map:transform>
<map:serialize type="xml"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#
            )),
            Self::Stylesheet(word) => _ = project.write(STYLESHEET, stylesheet(&format!(
                r#"<xsl:param name="word"/><xsl:template match="/"><xsl:message>said{word}</xsl:message>
<document><header><title>style{word} <xsl:value-of select="$word"/></title></header><body><xsl:copy-of select="*"/></body></document></xsl:template>"#
            ))),
            Self::Skin(own) => {
                let path = "src/documentation/skins/pelt/xslt/html/tab-to-menu.xsl";
                remove(path);
                if own {
                    project.write(path, stylesheet(r#"<xsl:template match="/"><ul id="tabs"><li>Own</li></ul></xsl:template>"#));
                }
            }
            Self::Property(word) => _ = project.write("forrest.properties", format!(
                "project.required.plugins=org.apache.forrest.plugin.input.Markdown\nproject.host=https://host{word}.example\n"
            )),
            Self::Skinconf(word) => _ = project.write("src/documentation/skinconf.xml", format!(
                "<skinconfig><project-name>Name{word}</project-name><disable-pdf-link>true</disable-pdf-link></skinconfig>"
            )),
            Self::Raw(word) => {
                let path = "src/documentation/content/files/raw.txt";
                remove(path);
                word.inspect(|word| _ = project.write(path, format!("raw{word}")));
            }
            Self::Output(page, delete) => {
                let path = format!("build/site/{}.html", PAGES[page]);
                if delete {
                    remove(&path);
                } else if project.path(&path).exists() {
                    project.write(&path, "changed");
                }
            }
        }
    }
}

fn stylesheet(content: &str) -> String {
    format!(
        r#"<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">{content}</xsl:stylesheet>"#
    )
}

fn edits() -> impl Strategy<Value = Edit> {
    let (page, word) = (|| 0..PAGES.len(), || 0..10u8);
    prop_oneof![
        (page(), word()).prop_map(|(page, word)| Edit::Page(page, word)),
        page().prop_map(Edit::Covert),
        page().prop_map(Edit::Break),
        page().prop_map(Edit::Delete),
        (page(), word()).prop_map(|(page, word)| Edit::Markdown(page, word)),
        word().prop_map(Edit::Included),
        (0..16u8).prop_map(Edit::Menu),
        word().prop_map(Edit::Sitemap),
        word().prop_map(Edit::Stylesheet),
        any::<bool>().prop_map(Edit::Skin),
        word().prop_map(Edit::Property),
        word().prop_map(Edit::Skinconf),
        proptest::option::of(word()).prop_map(Edit::Raw),
        (page(), any::<bool>()).prop_map(|(page, delete)| Edit::Output(page, delete)),
    ]
}

/// Builds again, and holds the files, the messages and the status equal to those of a first build.
#[track_caller]
fn assert_rebuilds_as_new(project: &Sandbox, after: &dyn std::fmt::Debug) {
    _ = fs::remove_dir_all(project.path("fresh"));
    let (again, fresh) =
        (project.run(&["build"]), project.run(&["build", "--no-cache", "--out", "fresh"]));
    let messages = |text: &str| text.split("Wrote ").next().map(str::to_owned);
    assert_eq!(
        (again.status, messages(&again.stderr)),
        (fresh.status, messages(&fresh.stderr)),
        "after {after:?}"
    );
    let (again, fresh) = (files_in(&project.path("build/site")), files_in(&project.path("fresh")));
    let differs = |path: &&String| again.get(*path) != fresh.get(*path);
    assert_eq!(again.keys().chain(fresh.keys()).find(differs), None, "after {after:?}");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4, max_shrink_iters: 0, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_edits_give_the_site_that_a_first_build_would(edits in proptest::collection::vec(edits(), 8)) {
        let project = project();
        project.run(&["build"]).exits(0);
        for edit in edits {
            edit.apply(&project);
            assert_rebuilds_as_new(&project, &edit);
        }
    }
}

#[test]
fn sees_an_edit_that_keeps_the_size_and_the_time_stamp() {
    let project = project();
    // The first round is within the second of writing; by the next, time stamps are relied on.
    for pause in [0, 2100] {
        std::thread::sleep(std::time::Duration::from_millis(pause));
        project.run(&["build"]).exits(0);
        Edit::Covert(1).apply(&project);
        assert_rebuilds_as_new(&project, &pause);
    }
}

fn times(project: &Sandbox) -> BTreeMap<String, SystemTime> {
    let site = project.path("build/site");
    let time =
        |path: String| (path.clone(), site.join(path).metadata().unwrap().modified().unwrap());
    files_in(&site).into_keys().map(time).collect()
}

#[test]
fn an_edit_makes_only_what_depends_on_it() {
    let project = project();
    project.run(&["build"]).exits(0);
    let kept = |said: String| {
        let number = said.split(" up to date").next().unwrap().rsplit(' ').next().unwrap();
        number.parse::<usize>().unwrap()
    };
    let (before, all) = (times(&project), kept(project.run(&["build"]).exits(0).stderr));
    assert_eq!(times(&project), before);

    Edit::Page(1, 7).apply(&project);
    let spared = kept(project.run(&["build"]).exits(0).stderr);
    let mut changed = times(&project);
    changed.retain(|path, time| before[path] != *time);
    assert_eq!(Vec::from_iter(changed.keys()), ["elm.html", "skin/search-index.js"]);
    assert_eq!(all - spared, 2);
    assert_has(&project.read("build/site/elm.html"), "word7");
}

#[test]
fn a_page_that_is_gone_is_removed_with_its_folder_and_others_files_stay() {
    let project = project();
    project.run(&["build"]).exits(0);
    project.write("build/site/CNAME", "docs.example");
    Edit::Menu(0b0011).apply(&project);
    project.page("elm.xml", "Elm", "<p>No link.</p>");
    project.run(&["build"]).exits(0).says("; 2 removed");
    assert!(!project.path("build/site/deep").exists());
    assert_eq!(project.read("build/site/CNAME"), "docs.example");
}

#[test]
fn a_build_of_a_part_leaves_the_rest() {
    let project = project();
    Edit::Property(0).apply(&project);
    project.run(&["build"]).exits(0);
    let before = files_in(&project.path("build/site"));
    project.run(&["build", "--start", "elm.html", "-Dproject.followLinks=false"]).exits(0);
    let after = files_in(&project.path("build/site"));
    let differs = |path: &&String| before.get(*path) != after.get(*path);
    assert_eq!(before.keys().find(differs), None);
}

#[test]
fn a_damaged_cache_is_made_anew() {
    let damages: [fn(&mut Vec<u8>); 3] = [
        |bytes| bytes.truncate(bytes.len() / 2),
        |bytes| bytes.iter_mut().skip(40).step_by(97).for_each(|byte| *byte ^= 1),
        Vec::clear,
    ];
    let project = project();
    project.run(&["build"]).exits(0);
    for (round, damage) in damages.into_iter().enumerate() {
        let kept = files_in(&project.path("build/tmp/sylvan"));
        assert!(!kept.is_empty());
        for (name, mut bytes) in kept {
            damage(&mut bytes);
            project.write(&format!("build/tmp/sylvan/{name}"), bytes);
        }
        Edit::Page(0, round as u8 + 1).apply(&project);
        assert_rebuilds_as_new(&project, &round);
    }
}
