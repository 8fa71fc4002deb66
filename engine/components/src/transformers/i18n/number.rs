//! Numbers, read and written as `java.text.DecimalFormat` does, without exponents and quoting.

/// Languages that write 1.234,5 for 1,234.5.
const DECIMAL_COMMA: [&str; 10] = ["da", "de", "el", "es", "id", "it", "nl", "pt", "ro", "tr"];
/// Languages that write 1 234,5.
const GROUPING_SPACE: [&str; 11] =
    ["bg", "cs", "fi", "fr", "hu", "no", "pl", "ru", "sk", "sv", "uk"];
/// Digits that a pattern may ask for on either side of the point.
pub const MAX_DIGITS: usize = 99;

/// How a language marks thousands and fractions.
#[derive(Clone, Copy)]
pub struct Marks {
    group: char,
    point: char,
}

impl Marks {
    pub fn of(language: &str) -> Self {
        let (group, point) = match language {
            _ if DECIMAL_COMMA.contains(&language) => ('.', ','),
            _ if GROUPING_SPACE.contains(&language) => ('\u{a0}', ','),
            _ => (',', '.'),
        };
        Self { group, point }
    }

    /// The number that `text` starts with, and how many digits it has after the point.
    pub fn read(self, text: &str) -> Option<(f64, usize)> {
        let plain = text.replace(self.group, "");
        let plain =
            plain.split(|c: char| !(c.is_ascii_digit() || c == '-' || c == self.point)).next()?;
        let fraction = plain.split_once(self.point).map_or(0, |(_, digits)| digits.len());
        Some((plain.replace(self.point, ".").parse().ok()?, fraction))
    }

    pub fn write(self, number: f64, pattern: &str) -> String {
        let (positive, negative) = pattern.split_once(';').unwrap_or((pattern, ""));
        let (prefix, digits, suffix) = split(positive);
        let (sign, (prefix, _, suffix)) = match (number < 0.0, negative) {
            (false, _) => ("", (prefix, digits, suffix)),
            (true, "") => ("-", (prefix, digits, suffix)),
            (true, negative) => ("", split(negative)),
        };
        let (whole_pattern, fraction_pattern) = digits.split_once('.').unwrap_or((digits, ""));
        let required = |pattern: &str| pattern.matches('0').count().min(MAX_DIGITS);
        let size = number.abs() * if positive.contains('%') { 100.0 } else { 1.0 };
        let text = format!("{size:.*}", fraction_pattern.len().min(MAX_DIGITS));
        let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
        let mut whole = format!("{whole:0>0$}", required(whole_pattern));
        let group = whole_pattern.rsplit_once(',').map_or(0, |(_, group)| group.len());
        if group > 0 {
            (1..whole.len())
                .rev()
                .skip(group - 1)
                .step_by(group)
                .for_each(|at| whole.insert(at, self.group));
        }
        let fraction =
            format!("{:0<1$}", fraction.trim_end_matches('0'), required(fraction_pattern));
        if !fraction.is_empty() {
            whole.push(self.point);
        }
        [sign, prefix, &whole, &fraction, suffix].concat()
    }
}

/// What stands before the digits of a pattern, the digits, and what stands after them.
fn split(pattern: &str) -> (&str, &str, &str) {
    let is_digits = |c: char| "#0,.".contains(c);
    let (prefix, rest) = pattern.split_at(pattern.find(is_digits).unwrap_or(pattern.len()));
    let (digits, suffix) = rest.split_at(rest.find(|c| !is_digits(c)).unwrap_or(rest.len()));
    (prefix, digits, suffix)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn what_is_written_reads_back(cents in any::<i32>(), language in "en|de|fr") {
            let (marks, number) = (Marks::of(&language), f64::from(cents) / 100.0);
            prop_assert_eq!(marks.read(&marks.write(number, "#,##0.00")), Some((number, 2)));
        }
    }
}
