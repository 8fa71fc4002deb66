//! `sylvan build --timings`: where the pipelines' time went.

use crate::terminal::shorten;
use std::fmt::Write as _;
use std::time::Duration;
use sylvan_sitemap::trace::{Kind, Timing};

const ROWS_SHOWN: usize = 12;

/// Two tables, or with `is_full` all their rows. `steps` has the longest first.
pub fn report(steps: &[Timing], is_full: bool) -> String {
    if steps.is_empty() {
        return "No pipeline ran. To time those that are up to date, add `--no-cache`.\n".into();
    }
    let total: Duration = steps.iter().map(|step| step.time).sum();
    let shown = if is_full { usize::MAX } else { ROWS_SHOWN };
    let mut text = format!("Pipelines took {:.1} ms, summed over all threads.\n", millis(total));
    let sheets = by_stylesheet(steps);
    let name = |sheet: &Timing| sheet.source.clone().unwrap_or_default();
    table(&mut text, "Stylesheet", &sheets, shown, total, name);
    table(&mut text, "Step", steps, shown, total, step_name);
    text
}

/// One stylesheet may serve several statements.
fn by_stylesheet(steps: &[Timing]) -> Vec<Timing> {
    let mut sheets: Vec<Timing> = Vec::new();
    for step in steps.iter().filter(|step| step.is_xslt) {
        match sheets.iter_mut().find(|sheet| sheet.source == step.source) {
            Some(sheet) => {
                sheet.time += step.time;
                sheet.runs += step.runs;
                sheet.longest = sheet.longest.clone().max(step.longest.clone());
            }
            None => sheets.push(step.clone()),
        }
    }
    sheets.sort_by_key(|sheet| std::cmp::Reverse(sheet.time));
    sheets
}

fn step_name(step: &Timing) -> String {
    let Some(place) = step.place.as_ref().filter(|_| step.kind != Kind::Request) else {
        return "walking the sitemaps and locationmaps".to_owned();
    };
    let file = step.source.as_deref().and_then(|source| source.rsplit('/').next());
    let words = [Some(step.kind.name()), step.component.as_deref(), file];
    format!("{} ({place})", words.into_iter().flatten().collect::<Vec<_>>().join(" "))
}

fn table(
    text: &mut String,
    heading: &str,
    rows: &[Timing],
    shown: usize,
    total: Duration,
    name: impl Fn(&Timing) -> String,
) {
    if rows.is_empty() {
        return;
    }
    let share = |time: Duration| 100.0 * time.div_duration_f64(total.max(Duration::from_nanos(1)));
    _ = writeln!(
        text,
        "\n{:>9} {:>6} {:>7} {:>10}  {heading}",
        "ms", "Share", "Runs", "Longest ms"
    );
    let (shown, rest) = rows.split_at(shown.min(rows.len()));
    for row in shown {
        let Timing { time, runs, longest: (longest, uri), .. } = row;
        let name = shorten(&format!("{}; longest for /{uri}", name(row)));
        let (name, longest) = (name.replace(char::is_control, " "), millis(*longest));
        let (time, share) = (millis(*time), share(*time));
        _ = writeln!(text, "{time:>9.1} {share:>5.1}% {runs:>7} {longest:>10.1}  {name}");
    }
    if !rest.is_empty() {
        let time: Duration = rest.iter().map(|row| row.time).sum();
        let (time, share, more) = (millis(time), share(time), rest.len());
        _ = writeln!(text, "{time:>9.1} {share:>5.1}% {:18}  {more} more; `-v` lists them", "");
    }
}

fn millis(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}
