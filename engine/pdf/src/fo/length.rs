//! Lengths, which in XSL-FO are expressions: `12pt`, `80%`, `(210mm - 2in) div 2`.

use typst::layout::{Abs, Ratio, Rel};

/// The side of the largest PDF page, in points. Nothing can be longer.
const LONGEST: f64 = 14_400.0;
const DEEPEST: usize = 16;

/// Reads a length. `em` is the font size. A bare number is in pixels, and a pixel is a point.
pub fn parse(text: &str, em: Abs) -> Option<Rel<Abs>> {
    let mut parser = Parser { rest: text, em: em.to_pt(), depth: 0 };
    let Value { points, share } = parser.sum()?;
    (parser.rest.trim().is_empty() && points.is_finite() && share.is_finite()).then(|| {
        Rel::new(Ratio::new(share.clamp(-100.0, 100.0)), Abs::pt(points.clamp(-LONGEST, LONGEST)))
    })
}

/// Reads a length whose percentage, if any, is of `whole`.
pub fn absolute(text: &str, em: Abs, whole: Abs) -> Option<Abs> {
    let longest = Abs::pt(LONGEST);
    Some(parse(text, em)?.relative_to(whole).clamp(-longest, longest))
}

#[derive(Clone, Copy)]
struct Value {
    points: f64,
    share: f64,
}

impl Value {
    fn times(self, factor: f64) -> Self {
        Self { points: self.points * factor, share: self.share * factor }
    }
}

struct Parser<'a> {
    rest: &'a str,
    em: f64,
    depth: usize,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<Value> {
        let mut value = self.product()?;
        loop {
            let term = if self.eat("+") {
                self.product()?
            } else if self.eat("-") {
                self.product()?.times(-1.0)
            } else {
                return Some(value);
            };
            value = Value { points: value.points + term.points, share: value.share + term.share };
        }
    }

    fn product(&mut self) -> Option<Value> {
        let mut value = self.factor()?;
        loop {
            if self.eat("*") {
                let other = self.factor()?;
                value = if other.share == 0.0 {
                    value.times(other.points)
                } else {
                    other.times(value.points)
                };
            } else if self.eat("div") {
                value = value.times(self.factor()?.points.recip());
            } else {
                return Some(value);
            }
        }
    }

    fn factor(&mut self) -> Option<Value> {
        let sign = if self.eat("-") {
            -1.0
        } else {
            self.eat("+");
            1.0
        };
        if !self.eat("(") {
            return Some(self.quantity()?.times(sign));
        }
        self.depth += 1;
        let value = if self.depth <= DEEPEST { self.sum()? } else { return None };
        self.depth -= 1;
        self.eat(")").then(|| value.times(sign))
    }

    fn quantity(&mut self) -> Option<Value> {
        let text = self.rest.trim_start();
        let unit_and_rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let number: f64 = text[..text.len() - unit_and_rest.len()].parse().ok()?;
        self.rest = unit_and_rest.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
        let points = match &unit_and_rest[..unit_and_rest.len() - self.rest.len()] {
            "%" => return Some(Value { points: 0.0, share: number / 100.0 }),
            "" | "pt" | "px" => 1.0,
            "mpt" => 0.001,
            "pc" => 12.0,
            "in" => 72.0,
            "cm" => 72.0 / 2.54,
            "mm" => 72.0 / 25.4,
            "em" => self.em,
            "ex" => self.em / 2.0,
            _ => return None,
        };
        Some(Value { points: number * points, share: 0.0 })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    const UNITS: &[(&str, f64)] = &[
        ("pt", 1.0),
        ("", 1.0),
        ("pc", 12.0),
        ("in", 72.0),
        ("mm", 72.0 / 25.4),
        ("em", 10.0),
        ("%", 2.0),
    ];

    fn points(text: &str) -> Option<f64> {
        absolute(text, Abs::pt(10.0), Abs::pt(200.0)).map(Abs::to_pt)
    }

    #[test]
    fn what_is_not_a_length_is_none() {
        for text in [
            "",
            "auto",
            "1 furlong",
            "1pt +",
            "(1pt",
            "1 div 0",
            "body-start()",
            &"(".repeat(100_000),
        ] {
            assert_eq!(points(text), None, "{text}");
        }
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

        #[test]
        fn expressions_follow_arithmetic(
            a in -50.0..50.0f64, b in 0.0..50.0f64, k in 1..4u8,
            (unit_a, per_a) in prop::sample::select(UNITS), (unit_b, per_b) in prop::sample::select(UNITS),
        ) {
            let (a_pt, b_pt, k) = (a * per_a, b * per_b, f64::from(k));
            for (text, expected) in [
                (format!("{a}{unit_a} - {k} * {b}{unit_b}"), a_pt - k * b_pt),
                (format!("-({a}{unit_a}+{b}{unit_b}) div {k}"), -(a_pt + b_pt) / k),
            ] {
                prop_assert!((points(&text).unwrap() - expected).abs() < 1e-6, "{}", text);
            }
        }

        #[test]
        fn any_text_is_refused_or_fits_a_page(text in "([0-9]{1,400}|[-+*(). %é]|div|in|em){0,12}") {
            prop_assert!(points(&text).is_none_or(|points| points.abs() <= LONGEST + 1e-6));
        }
    }
}
