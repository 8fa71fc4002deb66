//! What a check reports.

use sylvan_sitemap::{Error, ErrorKind};

/// The kind of a finding. Tools rely on the names, so none is ever changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Code {
    Malformed,
    Invalid,
    BrokenLink,
    MissingImage,
    MissingAnchor,
    UnlinkedPage,
    UnknownComponent,
    MissingStylesheet,
    HiddenMatch,
    UnfinishedMatch,
    StylesheetFault,
    Refused,
    Fault,
    Notice,
}

impl Code {
    pub fn name(self) -> &'static str {
        match self {
            Self::Malformed => "malformed",
            Self::Invalid => "invalid",
            Self::BrokenLink => "broken-link",
            Self::MissingImage => "missing-image",
            Self::MissingAnchor => "missing-anchor",
            Self::UnlinkedPage => "unlinked-page",
            Self::UnknownComponent => "unknown-component",
            Self::MissingStylesheet => "missing-stylesheet",
            Self::HiddenMatch => "hidden-match",
            Self::UnfinishedMatch => "unfinished-match",
            Self::StylesheetFault => "stylesheet-fault",
            Self::Refused => "refused",
            Self::Fault => "fault",
            Self::Notice => "notice",
        }
    }

    /// Whether the fault is in a link on a page, and does not keep that page from being made.
    pub fn is_in_link(self) -> bool {
        matches!(self, Self::BrokenLink | Self::MissingImage | Self::MissingAnchor)
    }

    /// For a fault of which no more is known than its kind.
    pub fn of(error: &Error) -> Self {
        match error.kind() {
            ErrorKind::Malformed => Self::Malformed,
            ErrorKind::Invalid => Self::Invalid,
            ErrorKind::Transform => Self::StylesheetFault,
            ErrorKind::Refused => Self::Refused,
            ErrorKind::NotFound | ErrorKind::Cycle | ErrorKind::Other => Self::Fault,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    Error,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub code: Code,
    pub severity: Severity,
    /// The place, the message and the help.
    pub fault: Error,
    /// The pages that have the link, or that the fault keeps from being made.
    pub pages: Vec<String>,
}

impl Finding {
    pub fn error(code: Code, fault: Error) -> Self {
        Self { code, severity: Severity::Error, fault, pages: Vec::new() }
    }

    pub fn warning(code: Code, fault: Error) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, fault) }
    }
}

/// One finding for each fault, by file and line. Of two for one fault, the earlier gives the code.
pub(super) fn merged(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.sort_by(|a, b| {
        (a.fault.place(), a.fault.message()).cmp(&(b.fault.place(), b.fault.message()))
    });
    findings.dedup_by(|later, first| {
        let is_same = later.fault.place() == first.fault.place()
            && later.fault.message() == first.fault.message();
        if is_same {
            first.pages.append(&mut later.pages);
            first.severity = first.severity.max(later.severity);
        }
        is_same
    });
    for finding in &mut findings {
        finding.pages.sort_unstable();
        finding.pages.dedup();
    }
    findings
}
