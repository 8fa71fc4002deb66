//! Results in the JUnit format that CI servers show.

use sylvan_xml::{Builder, write};

/// `results` has each case's name and faults.
pub fn report(results: &[(String, Vec<String>)]) -> Vec<u8> {
    let (mut report, failures) =
        (Builder::new(), results.iter().filter(|(_, faults)| !faults.is_empty()).count());
    report.start("testsuite").attribute("name", "conformance");
    report
        .attribute("tests", &results.len().to_string())
        .attribute("failures", &failures.to_string());
    for (name, faults) in results {
        report
            .start("testcase")
            .attribute("classname", name.rsplit_once('/').map_or("conformance", |(group, _)| group))
            .attribute("name", name);
        if let Some(first) = faults.first() {
            report
                .start("failure")
                .attribute("message", first.lines().next().unwrap_or(""))
                .text(&faults.join("\n"))
                .end();
        }
        report.end();
    }
    write::to_bytes(report.finish().node(), &write::Options { indent: true, ..Default::default() })
}
