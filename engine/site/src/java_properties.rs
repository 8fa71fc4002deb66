//! The syntax of Java's `.properties` files.

/// The names and values in a file, each with its line. Unlike Java, this drops a value's trailing
/// spaces and reads the backslashes in a path as slashes.
pub fn parse(text: &str) -> Vec<(String, String, u32)> {
    let text = sylvan_xml::unix_lines(text.to_owned());
    let (mut pairs, mut lines) = (Vec::new(), text.lines().map(str::trim_start).zip(1..));
    while let Some((first, number)) = lines.next() {
        if first.is_empty() || first.starts_with(['#', '!']) {
            continue;
        }
        let mut line = first.to_owned();
        while let Some(end) = continued(&line).map(str::len) {
            line.truncate(end);
            line += lines.next().map_or("", |(next, _)| next);
        }
        let (name, value) = split(&line);
        let name = unescape(name, false);
        let value = unescape(value, is_path(&name));
        pairs.push((name, value, number));
    }
    pairs
}

/// The line without its last backslash, if that joins it to the next.
fn continued(line: &str) -> Option<&str> {
    // Spaces after `, \` or `=\` are a slip that no one can see.
    let line = Some(line.trim_end())
        .filter(|trimmed| {
            let before = trimmed.strip_suffix('\\').unwrap_or("").trim_end();
            before.ends_with(',') || (before.ends_with('=') && split(before).1.is_empty())
        })
        .unwrap_or(line);
    ((line.len() - line.trim_end_matches('\\').len()) % 2 == 1).then(|| &line[..line.len() - 1])
}

fn split(line: &str) -> (&str, &str) {
    let mut escaped = false;
    let end = line.find(|c: char| {
        let ends = !escaped && (matches!(c, '=' | ':') || c.is_ascii_whitespace());
        escaped = !escaped && c == '\\';
        ends
    });
    let (name, rest) = line.split_at(end.unwrap_or(line.len()));
    let rest = rest.trim_ascii_start();
    (name, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_ascii_start())
}

/// Whether a property's value is a file or folder, or a list of them.
pub fn is_path(name: &str) -> bool {
    name.ends_with("-dir")
        || name.ends_with(".dir")
        || matches!(
            name,
            "project.sitemap"
                | "project.status"
                | "project.skinconf"
                | "project.catalog"
                | "project.configfile"
                | "project.urifile"
                | "project.required.plugins.src"
        )
}

fn unescape(text: &str, is_path: bool) -> String {
    let (mut units, mut kept, mut chars) = (Vec::new(), 0, text.chars());
    while let Some(c) = chars.next() {
        let escaped = if c == '\\' { chars.next() } else { None };
        let code = chars
            .as_str()
            .get(..4)
            .filter(|_| escaped == Some('u'))
            .and_then(|hex| u16::from_str_radix(hex, 16).ok());
        let mut push = |c: char| units.extend_from_slice(c.encode_utf16(&mut [0; 2]));
        match (escaped, code) {
            (_, Some(code)) => {
                units.push(code);
                chars.nth(3);
            }
            (None, _) => push(c),
            (Some('\\'), _) if is_path => push('/'),
            (Some(plain @ (':' | '=' | ' ' | '#' | '!')), _) => push(plain),
            (Some(next), _) if is_path => ['/', next].into_iter().for_each(push),
            (Some('t'), _) => push('\t'),
            (Some('n'), _) => push('\n'),
            (Some('r'), _) => push('\r'),
            (Some('f'), _) => push('\u{c}'),
            (Some(plain), _) => push(plain),
        }
        if !c.is_ascii_whitespace() {
            kept = units.len();
        }
    }
    String::from_utf16_lossy(&units[..kept])
}

#[cfg(test)]
mod tests {
    use super::parse;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn reads_what_people_write() {
        let text = "# note\r\na = b  \r\nlist=x, \\ \r\n   y\r\nurl:http\\://h\r\nflag\r\nproject.content-dir=src\\new\\\\docs\r\n";
        let expected = [
            ("a", "b", 2),
            ("list", "x, y", 3),
            ("url", "http://h", 5),
            ("flag", "", 6),
            ("project.content-dir", "src/new/docs", 7),
        ];
        assert_eq!(
            parse(text),
            expected.map(|(name, value, line)| (name.into(), value.into(), line))
        );
    }

    /// As `Properties.store` writes a string.
    fn escape(text: &str) -> String {
        let unit = |unit: u16| match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            Ok(byte @ (b' ' | b'=' | b':' | b'#' | b'!' | b'\\')) => {
                format!("\\{}", char::from(byte))
            }
            _ => format!("\\u{unit:04x}"),
        };
        text.encode_utf16().map(unit).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn reads_back_what_java_stores(pairs in prop::collection::vec((".{1,8}", "(?s).{0,12}"), 0..5)) {
            let text: String = pairs.iter().map(|(name, value)| format!("{}={}\n", escape(name), escape(value))).collect();
            let expected = pairs.into_iter().zip(1..).map(|((name, value), line)| (name, value, line));
            prop_assert_eq!(parse(&text), Vec::from_iter(expected));
        }

        #[test]
        fn gives_at_most_one_pair_a_line(text in r"([a=: #u0\\\né]|-dir){0,40}") {
            prop_assert!(parse(&text).len() <= text.lines().count());
        }
    }
}
