//! The patterns of `java.text.SimpleDateFormat`, with English names.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use std::fmt::Write;

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const DAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const LETTERS: &str = "GyYMLwWDdFEuaHkKhmsSzZX";

/// Times are in UTC unless an offset is set, so that output does not depend on the machine.
#[derive(Clone, Debug)]
pub struct DateFormat {
    pieces: Vec<Piece>,
    offset: Offset,
}

#[derive(Clone, Copy, Debug)]
enum Piece {
    Literal(char),
    /// A pattern letter, and how often it is repeated.
    Field(char, usize),
}

impl DateFormat {
    /// What Java uses where no pattern is given.
    pub const DEFAULT_PATTERN: &str = "M/d/yy h:mm a";

    pub fn new(pattern: &str) -> Result<Self, String> {
        let (mut pieces, mut quoted, mut chars) = (Vec::new(), false, pattern.chars().peekable());
        while let Some(c) = chars.next() {
            if c == '\'' && chars.next_if_eq(&'\'').is_none() {
                quoted = !quoted;
            } else if quoted || !c.is_ascii_alphabetic() {
                pieces.push(Piece::Literal(c));
            } else if LETTERS.contains(c) {
                pieces.push(Piece::Field(
                    c,
                    1 + std::iter::from_fn(|| chars.next_if_eq(&c)).take(99).count(),
                ));
            } else {
                return Err(format!(
                    "`{c}` has no meaning in the date pattern `{pattern}`: put it in single quotes"
                ));
            }
        }
        Ok(Self { pieces, offset: Offset::UTC })
    }

    pub fn set_offset(&mut self, offset: Offset) {
        self.offset = offset;
    }

    pub fn format(&self, time: Timestamp) -> String {
        let (at, mut out) = (self.offset.to_datetime(time), String::new());
        for piece in &self.pieces {
            match *piece {
                Piece::Literal(c) => out.push(c),
                Piece::Field(letter, width) => match self.word(at, letter, width) {
                    Some(word) => out += &word,
                    None => _ = write!(out, "{:0width$}", number(at, letter, width)),
                },
            }
        }
        out
    }

    fn word(&self, at: DateTime, letter: char, width: usize) -> Option<String> {
        let name = |full: &str| if width > 3 { full } else { &full[..3] }.to_owned();
        let minutes = self.offset.seconds() / 60;
        let zone = |between| {
            format!(
                "{}{:02}{between}{:02}",
                if minutes < 0 { '-' } else { '+' },
                minutes.abs() / 60,
                minutes.abs() % 60
            )
        };
        Some(match letter {
            'G' => "AD".to_owned(),
            'M' | 'L' if width > 2 => name(MONTHS[at.month() as usize - 1]),
            'E' => name(DAYS[at.weekday().to_monday_zero_offset() as usize]),
            'a' => if at.hour() < 12 { "AM" } else { "PM" }.to_owned(),
            'z' if minutes == 0 => "GMT".to_owned(),
            'z' => format!("GMT{}", zone(":")),
            'X' if minutes == 0 => "Z".to_owned(),
            'X' if width > 2 => zone(":"),
            'Z' | 'X' => zone(""),
            _ => return None,
        })
    }

    /// Reads a time from the start of `text`. As in Java, a field too large carries over.
    pub fn parse(&self, text: &str) -> Option<Timestamp> {
        let (mut rest, mut offset) = (text, self.offset);
        let (mut year, mut month, mut day, mut millis) = (1970, 1, 1, 0);
        for (index, piece) in self.pieces.iter().enumerate() {
            let (letter, width) = match *piece {
                Piece::Field(letter, width) => (letter, width),
                Piece::Literal(c) => {
                    rest = rest.strip_prefix(c)?;
                    continue;
                }
            };
            rest = rest.trim_start();
            match letter {
                'M' | 'L' if width > 2 => month = take_name(&mut rest, &MONTHS)? + 1,
                'E' => _ = take_name(&mut rest, &DAYS)?,
                'G' => _ = take_name(&mut rest, &["AD"])?,
                'a' => millis += take_name(&mut rest, &["AM", "PM"])? * 12 * 3_600_000,
                'z' | 'Z' | 'X' => offset = take_zone(&mut rest)?,
                _ => {
                    let abuts = matches!(self.pieces.get(index + 1), Some(Piece::Field(..)));
                    let digits = rest
                        .bytes()
                        .take(if abuts { width.min(9) } else { 9 })
                        .take_while(u8::is_ascii_digit)
                        .count();
                    let value: i64 = rest[..digits].parse().ok()?;
                    rest = &rest[digits..];
                    match letter {
                        'y' | 'Y' if width <= 2 && digits == 2 => {
                            year = value + if value < 50 { 2000 } else { 1900 }
                        }
                        'y' | 'Y' => year = value,
                        'M' | 'L' => month = value,
                        'd' | 'D' => day = value,
                        'H' | 'K' => millis += value * 3_600_000,
                        'k' => millis += value % 24 * 3_600_000,
                        'h' => millis += value % 12 * 3_600_000,
                        'm' => millis += value * 60_000,
                        's' => millis += value * 1000,
                        'S' => millis += value,
                        _ => {}
                    }
                }
            }
        }
        let months = year * 12 + month - 1;
        let first = DateTime::new(
            i16::try_from(months.div_euclid(12)).ok()?,
            months.rem_euclid(12) as i8 + 1,
            1,
            0,
            0,
            0,
            0,
        )
        .ok()?;
        let start = offset.to_timestamp(first).ok()?.as_millisecond();
        Timestamp::from_millisecond(start + (day - 1) * 86_400_000 + millis).ok()
    }
}

fn number(at: DateTime, letter: char, width: usize) -> i32 {
    let (hour, day) = (i32::from(at.hour()), i32::from(at.day()));
    match letter {
        'y' | 'Y' if width == 2 => i32::from(at.year()) % 100,
        'y' | 'Y' => at.year().into(),
        'M' | 'L' => at.month().into(),
        'w' => at.date().iso_week_date().week().into(),
        'W' => (day - 1 + i32::from(at.first_of_month().weekday().to_sunday_zero_offset())) / 7 + 1,
        'D' => at.day_of_year().into(),
        'd' => day,
        'F' => (day - 1) / 7 + 1,
        'u' => at.weekday().to_monday_one_offset().into(),
        'H' => hour,
        'k' => (hour + 23) % 24 + 1,
        'K' => hour % 12,
        'h' => (hour + 11) % 12 + 1,
        'm' => at.minute().into(),
        's' => at.second().into(),
        _ => at.millisecond().into(),
    }
}

/// The index of the name, whole or cut to three letters, that `rest` starts with.
fn take_name(rest: &mut &str, names: &[&str]) -> Option<i64> {
    let (index, found) = (0..).zip(names).find_map(|(index, name)| {
        let starts = |form: &&str| {
            rest.get(..form.len()).is_some_and(|start| start.eq_ignore_ascii_case(form))
        };
        Some((index, [*name, &name[..name.len().min(3)]].into_iter().find(starts)?))
    })?;
    *rest = &rest[found.len()..];
    Some(index)
}

fn take_zone(rest: &mut &str) -> Option<Offset> {
    let named = take_name(rest, &["GMT", "UTC", "Z"]).is_some();
    let Some(sign) = take_name(rest, &["+", "-"]) else { return named.then_some(Offset::UTC) };
    let length =
        rest.bytes().take(5).take_while(|byte| byte.is_ascii_digit() || *byte == b':').count();
    let digits: i32 = rest[..length].replace(':', "").parse().ok()?;
    let minutes = if length <= 2 { digits * 60 } else { digits / 100 * 60 + digits % 100 };
    *rest = &rest[length..];
    Offset::from_seconds(if sign == 0 { 60 } else { -60 } * minutes).ok()
}
