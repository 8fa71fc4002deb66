//! Files as people save them give the same site as clean ones, or a message that names the cause.

use crate::sandbox::{Run, Sandbox, XDOCS, assert_has, files_in};
use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1252};

const FRENCH: &str = "Le café de l'été était déjà très apprécié à Noël";
const QUOTED: &str = "Le “café” de l’été coûte déjà 5 € – très cher";
const JAPANESE: &str = "これは日本語で書かれた文書です。森の木を数えます";
const CHINESE: &str = "这是一个用中文写成的文档，我们在这里说明如何安装";
const LEGACY: [(&str, &Encoding, &str); 4] = [
    ("ISO-8859-1", WINDOWS_1252, FRENCH),
    ("windows-1252", WINDOWS_1252, QUOTED),
    ("Shift_JIS", SHIFT_JIS, JAPANESE),
    ("GBK", GBK, CHINESE),
];

/// A file of each format, with `@` for its words.
const FORMATS: [(&str, &str); 5] = [
    (
        "p.xml",
        "<?xml version=\"1.0\"?>\n<document><header><title>T</title></header>\n<body><p>@</p><source>a\nb</source></body></document>\n",
    ),
    (
        "p.html",
        "<html><head><title>T</title></head>\n<body><p>@</p><pre>a\nb</pre></body></html>\n",
    ),
    ("p.md", "---\ntitle: T\n---\n@\n\n```\na\nb\n```\n"),
    ("p.jspwiki", "!!!T\n\n@\n\n{{{\na\nb\n}}}\n"),
    (
        "forrest.properties",
        "words=@\nproject.required.plugins=\\\n  org.apache.forrest.plugin.input.wiki\n",
    ),
];

/// A project whose `words.txt` is the property `words`.
fn project() -> Sandbox {
    let project = Sandbox::project(&["input.Markdown", "input.wiki"]);
    project
        .write(
            "src/documentation/words.xsl",
            r#"<x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"><x:param name="words"/>
<x:template match="/"><r>[<x:value-of select="$words"/>]</r></x:template></x:stylesheet>"#,
        )
        .write(
            "src/documentation/sitemap.xmap",
            r#"<map:sitemap xmlns:map="http://apache.org/cocoon/sitemap/1.0"><map:pipelines><map:pipeline>
<map:match pattern="words.txt"><map:generate src="words.xsl"/>
<map:transform src="words.xsl"><map:parameter name="words" value="{properties:words}"/></map:transform>
<map:serialize type="text"/></map:match></map:pipeline></map:pipelines></map:sitemap>"#,
        );
    project
}

/// What is made of one file.
fn read(name: &str, bytes: impl AsRef<[u8]>) -> Run {
    let project = project();
    match name {
        "forrest.properties" => project.write(name, bytes).run(&["get", "words.txt"]),
        _ => project.xdoc(name, bytes).run(&["get", "p.xml"]),
    }
}

#[track_caller]
fn quietly(run: Run) -> String {
    let run = run.exits(0);
    assert_eq!(run.stderr, "");
    run.text()
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

fn document(body: &str) -> String {
    format!("<document><header><title>T</title></header><body>{body}</body></document>")
}

#[test]
fn marks_utf16_and_line_ends_change_nothing() {
    for (name, form) in FORMATS {
        let text = form.replace('@', &format!("{QUOTED} {CHINESE}"));
        let (clean, marked) = (quietly(read(name, &text)), format!("\u{feff}{text}"));
        assert_has(&clean, CHINESE);
        for (how, bytes) in [
            ("a mark", marked.clone().into_bytes()),
            ("CRLF", text.replace('\n', "\r\n").into_bytes()),
            ("CR", text.replace('\n', "\r").into_bytes()),
            ("UTF-16LE", utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            ("UTF-16 with no mark", utf16(&text, u16::to_le_bytes)),
        ] {
            assert_eq!(quietly(read(name, bytes)), clean, "{name} with {how}");
        }
    }
}

#[test]
fn an_undeclared_encoding_is_guessed_and_named() {
    for (name, form) in FORMATS {
        for (_, encoding, words) in LEGACY {
            let run = read(name, encoding.encode(&form.replace('@', words)).0).exits(0);
            assert_has(&run.text(), words);
            run.says(&format!("not valid UTF-8, so it was read as {}", encoding.name()))
                .says(&format!("{name}:"));
        }
    }
}

#[test]
fn a_declared_encoding_needs_no_word() {
    let licence = format!("<!-- <meta charset=koi8-r> {} -->", "Licence. ".repeat(300));
    for (label, encoding, words) in LEGACY {
        let page = document(&format!("<p>{words}</p>"));
        let xml = format!("\r\n\r\n  <?xml version='1.0' encoding='{label}'?>{page}");
        let meta = format!("<meta http-equiv=Content-Type content='text/html; charset={label}'>");
        for (name, text) in [("p.xml", xml), ("p.html", format!("{licence}{meta}<p>{words}"))] {
            assert_has(&quietly(read(name, encoding.encode(&text).0)), words);
        }
    }
}

#[test]
fn a_wrong_declaration_is_named() {
    let declared = |label: &str| {
        format!(
            "<?xml version='1.0' encoding='{label}'?>\n{}",
            document(&format!("<p>{FRENCH}</p>"))
        )
    };
    let run = read("p.xml", WINDOWS_1252.encode(&declared("UTF-8")).0).exits(0);
    assert_has(&run.says("read as windows-1252").says("p.xml:2").text(), FRENCH);
    read("p.xml", declared("ISO-8859-1")).exits(0).says("looks like UTF-8").says("p.xml:2");
    read("p.xml", declared("Klingon")).says("`Klingon` is not an encoding");
    read("p.md", b"\xff\xfe\0\0a\0\0\0").exits(1).says("UTF-32");

    let pasted = [CHINESE.as_bytes(), b"\n\ncaf\xe9"].concat();
    let mixed = read("p.md", pasted).exits(0).says("mixed with windows-1252").says("p.md:3").text();
    assert_has(&mixed, CHINESE);
    assert_has(&mixed, "café");
}

#[test]
fn entities_includes_and_settings_are_read_alike() {
    let project = project();
    let latin = |text: String| WINDOWS_1252.encode(&text).0.into_owned();
    let include = "<include xmlns='http://www.w3.org/2001/XInclude' href='b.txt' parse='text'/>";
    let page = document(&format!("<p>&a;</p><source>{include}</source>"));
    project
        .xdoc("a.ent", latin(format!("a: {FRENCH}")))
        .xdoc("b.txt", latin(format!("b: {FRENCH}\r\nend")))
        .xdoc("p.xml", format!("<!DOCTYPE document [<!ENTITY a SYSTEM 'a.ent'>]>{page}"))
        .write(
            "forrest.properties.xml",
            latin(format!("<properties><property name='words' value=\"{FRENCH}\"/></properties>")),
        );
    let page = project.run(&["get", "p.html"]).exits(0).says("a.ent:1").says("b.txt:1").text();
    assert_has(&page, &format!("a: {FRENCH}"));
    assert_has(&page, &format!("b: {FRENCH}\nend"));
    assert_has(&project.run(&["get", "words.txt"]).says("forrest.properties.xml:1").text(), FRENCH);
}

#[test]
fn named_characters_work_with_any_doctype_or_none() {
    let words = "<p>a&nbsp;b&copy;&eacute;&mdash;&rarr;</p>";
    let forrest = ["1.1", "1.2", "1.3", "2.0"].map(|version| {
        format!("<!DOCTYPE document PUBLIC '-//APACHE//DTD Documentation V{version}//EN' 'd.dtd'>")
    });
    let own =
        ["", "<!DOCTYPE document>", "<!DOCTYPE document [<!ENTITY x 'y'>]>"].map(String::from);
    let mut files: Vec<_> =
        forrest.iter().chain(&own).map(|doctype| format!("{doctype}{}", document(words))).collect();
    files.push(format!("<?xml version='1.0' standalone='yes'?>{}", document(words)));
    files.push(format!(
        "<!DOCTYPE faqs PUBLIC '-//APACHE//DTD FAQ V2.0//EN' 'f.dtd'><faqs><title>T</title><faq id='a'><question>Q</question><answer>{words}</answer></faq></faqs>"
    ));
    for file in files {
        assert_has(&quietly(read("p.xml", &file)), "a\u{a0}b©é—→");
    }
    let project = project();
    project.xdoc(
        "site.xml",
        "<site><a label='A'><i label='Caf&eacute;' href='index.html'/></a></site>",
    );
    assert_has(&project.get("index.html").replace("&eacute;", "é"), "Café");
    read("p.xml", document("<p>&nosuch;</p>")).exits(1).says("nosuch").says("p.xml:1");
}

#[test]
fn properties_are_read_as_people_write_them() {
    for (text, value) in [
        ("words = a b  \t\n", "a b"),
        ("words: http\\://example.org/a\\=b", "http://example.org/a=b"),
        ("words=a,\\\n    b, \\  \r\n\tc\n", "a,b, c"),
        ("words=\\ \n  a\n", "a"),
        ("# a note \\\nwords caf\\u00e9", "café"),
        ("words=first\nwords=${other}\nother=last", "last"),
    ] {
        assert_eq!(quietly(read("forrest.properties", text)), format!("[{value}]"), "{text}");
    }

    let project = Sandbox::new();
    project.write("docs/new/texts/a.md", "# Acorn").write("docs/new/texts/b.jspwiki", "Beech");
    let plugins = "project.required.plugins = org.apache.forrest.plugin.input.Markdown , \\\n  org.apache.forrest.plugin.input.wiki ,\nproject.skin=pelt  \n";
    for folder in
        [r"docs\new\texts", r"docs\\new\\texts\\", r".\docs\new\texts ", "docs/new/texts/"]
    {
        project.write("forrest.properties", format!("{plugins}project.xdocs-dir={folder}\n"));
        assert_has(&quietly(project.run(&["get", "a.html"])), "Acorn");
        assert_has(&quietly(project.run(&["get", "b.html"])), "Beech");
    }
    project.write("forrest.properties", plugins);
    assert_has(
        &quietly(project.run(&["get", "a.html", r"-Dproject.xdocs-dir=docs\new\texts"])),
        "Acorn",
    );
}

#[test]
fn a_fault_in_a_property_has_its_file_and_line() {
    let project = Sandbox::project(&[]);
    for (property, fault) in [
        ("a=${b}\nb=${a}", "is defined by itself"),
        ("project.host=a b", "which is no host"),
        ("project.mountpoint=a?b", "no path of a folder"),
        ("project.required.plugins=a,\\\n b", "no plugin is named `a`"),
        ("project.xdocs-dir=nowhere", "is not a Forrest project"),
        ("project.urifile=nowhere", "nowhere` does not exist"),
        ("raw.mount.m.folder=a", "is no setting of a mount"),
        ("raw.mount.m.dir=a", "lacks `raw.mount.m.uri`"),
    ] {
        project.write("forrest.properties", format!("# A note\r\nlist=a,\\\r\n b\r\n{property}"));
        project.run(&["get", "index.xml"]).says(fault).says("forrest.properties:4");
    }
    let xml = "<properties>\n<property name='project.host' value='a b'/></properties>";
    project.write("forrest.properties", "").write("forrest.properties.xml", xml);
    project.run(&["get", "index.xml"]).exits(2).says("forrest.properties.xml:2");
}

#[test]
fn any_file_name_can_be_linked() {
    // A file's name, a link to it, and the name that the link asks a server for.
    let names = [
        ("two words", "two words", "two words"),
        ("my dir/more words", "my%20dir/more%20words", "my dir/more words"),
        ("c++", "c++", "c++"),
        ("a+b", "a%2Bb", "a+b"),
        ("100%", "100%25", "100%"),
        ("50% off", "50% off", "50% off"),
        ("a%41", "a%2541", "a%41"),
        ("größe", "gr%C3%B6%C3%9Fe", "größe"),
        ("文档/安装", "文档/安装", "文档/安装"),
        ("e\u{301}te\u{301}/cafe\u{301}", "été/café", "été/café"),
        ("noël", "noe\u{308}l", "noe\u{308}l"),
    ];
    let project = Sandbox::project(&["input.Markdown"]);
    let mut links = String::new();
    for (index, (file, link, _)) in names.iter().enumerate() {
        project.page(&format!("{file}.xml"), "T", &format!("<p>Page {index}.</p>"));
        project
            .xdoc(&format!("{file}-m.md"), format!("Page {index}."))
            .xdoc(&format!("{file}.png"), file);
        links += &format!(
            "<p><a href='{link}.html'>a</a><a href='{link}-m.html'>b</a><img src='{link}.png' alt=''/></p>"
        );
    }
    project.page("index.xml", "Home", &links).run(&["build"]).exits(0);
    for (index, (file, _, written)) in names.iter().enumerate() {
        for end in [".html", "-m.html"] {
            assert_has(
                &project.read(&format!("build/site/{written}{end}")),
                &format!("Page {index}."),
            );
        }
        assert_eq!(project.read(&format!("build/site/{written}.png")), *file);
    }
}

#[test]
fn a_project_may_lie_in_a_folder_of_any_name() {
    let (project, outer) = (Sandbox::project(&[]), Sandbox::new());
    let page = document("<p>&part;</p>");
    project.xdoc("my pärt.ent", "Included.").xdoc(
        "index.xml",
        format!("<!DOCTYPE document [<!ENTITY part SYSTEM 'my%20p%C3%A4rt.ent'>]>{page}"),
    );
    for folder in ["my site", "100% c++", "a%20b", "e\u{301}té 文档", "a#b?c", "{1}, @x@ & 'y'"]
    {
        for (name, bytes) in files_in(&project.path("")) {
            outer.write(&format!("{folder}/{name}"), bytes);
        }
        outer.run(&["build", folder]).exits(0);
        assert_has(&outer.read(&format!("{folder}/build/site/index.html")), "Included.");
    }
}

#[test]
fn a_page_named_like_a_part_is_an_ordinary_page() {
    let names = [
        "antibody-test",
        "crontab-howto",
        "main-menu-bar",
        "notebook-tips",
        "body-care",
        "a/tab-stops",
        "menu-du-jour",
    ];
    let project = Sandbox::project(&[]);
    let mut entries = String::new();
    for name in names {
        project.page(&format!("{name}.xml"), "T", &format!("<p>About {name}.</p>"));
        entries += &format!("<page label='Page' href='{name}.html'/>");
    }
    project.xdoc("site.xml", format!("<site><all label='Every page'>{entries}</all></site>"));
    project.run(&["build"]).exits(0);
    for name in names {
        let page = project.read(&format!("build/site/{name}.html"));
        assert_has(&page, &format!("About {name}."));
        assert_has(&page, "Every page");
    }
}

#[test]
fn a_site_link_keeps_its_fragment_and_a_leading_slash_its_folder() {
    let project = Sandbox::project(&[]);
    let links = "<p><a href='site:index#top'>a</a><a href='/other.html'>b</a><a href='/elsewhere/x.html'>c</a></p>";
    project
        .page("index.xml", "Home", "<p id='top'><a href='deep/page.html'>a</a></p>")
        .page("deep/page.xml", "Deep", links)
        .page("deep/other.xml", "Wrong", "<p>Not linked.</p>")
        .page("other.xml", "Other", "<p>Right.</p>");
    project.run(&["build"]).exits(0);
    assert_has(&project.read("build/site/deep/page.html"), "href=\"../index.html#top\"");
    assert_has(&project.read("build/site/other.html"), "Right.");
    assert!(!project.path("build/site/deep/other.html").exists());
}

#[test]
fn an_html_source_keeps_all_its_content() {
    let project = Sandbox::project(&[]);
    project.write(
        &format!("{XDOCS}/p.html"),
        "<html><head><title>T</title></head><body>Bare text<p>Before any heading</p>
<h3>Deep first</h3><p>Under three</p><h1>One</h1>Loose words<h4>Skipped to four</h4><p>Under four</p>
<div><h2>In a div</h2><p>Under two</p></div>
<form action='https://example.org/q'><input name='q'><select name='s'><option>Oak</option></select><textarea name='t'>Typed</textarea></form>
<script><!--\nif (1 < 2 && true) count(); // a note\n//--></script><p>Last</p></body></html>",
    );
    let page = project.get("p.html");
    let mut rest = &page[page.find("Bare text").expect(&page)..];
    for part in [
        "Before any heading",
        "Under three",
        "Loose words",
        "Skipped to four",
        "Under four",
        "In a div",
        "Under two",
        "<form",
        "name=\"q\"",
        "<option>Oak",
        "Typed</textarea>",
        "if (1 < 2 && true) count(); // a note",
        "Last",
    ] {
        assert_has(rest, part);
        rest = rest.split_once(part).unwrap().1;
    }
}
