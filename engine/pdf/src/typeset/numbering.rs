//! Page numbers in the format of their sequence.

/// Roman numerals end here; a higher number is written in digits.
const HIGHEST_ROMAN: usize = 3999;

/// `number`, which is at least one, as `format` would have it: `1`, `001`, `i`, `I`, `a` or `A`.
pub fn format(number: usize, format: &str) -> String {
    match format {
        "i" if number <= HIGHEST_ROMAN => roman(number),
        "I" if number <= HIGHEST_ROMAN => roman(number).to_uppercase(),
        "a" => letters(number),
        "A" => letters(number).to_uppercase(),
        _ => format!(
            "{number:0width$}",
            width = format.bytes().take(10).filter(u8::is_ascii_digit).count()
        ),
    }
}

fn roman(number: usize) -> String {
    const PLACES: [[&str; 10]; 3] = [
        ["", "c", "cc", "ccc", "cd", "d", "dc", "dcc", "dccc", "cm"],
        ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"],
        ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"],
    ];
    "m".repeat(number / 1000)
        + PLACES[0][number / 100 % 10]
        + PLACES[1][number / 10 % 10]
        + PLACES[2][number % 10]
}

fn letters(number: usize) -> String {
    match number.checked_sub(1) {
        None => String::new(),
        Some(index) => format!("{}{}", letters(index / 26), char::from(b'a' + (index % 26) as u8)),
    }
}

#[cfg(test)]
mod tests {
    use super::format;

    #[test]
    fn each_format() {
        assert_eq!(format(1994, "i"), "mcmxciv");
        assert_eq!(format(4000, "I"), "4000");
        assert_eq!([26, 27, 703].map(|number| format(number, "A")), ["Z", "AA", "AAA"]);
        assert_eq!([format(7, "001"), format(7, "1")], ["007", "7"]);
    }
}
