//! What the HTML output method knows about HTML's elements and attributes.

fn is_one_of(name: &str, names: &[&str]) -> bool {
    names.iter().any(|each| each.eq_ignore_ascii_case(name))
}

/// Has no end tag.
pub(crate) fn is_void(element: &str) -> bool {
    is_one_of(
        element,
        &[
            "area", "base", "basefont", "br", "col", "frame", "hr", "img", "input", "isindex",
            "link", "meta", "param", "track", "wbr",
        ],
    )
}

/// Holds text that is not escaped.
pub(super) fn is_raw(element: &str) -> bool {
    is_one_of(element, &["script", "style"])
}

/// Is written as its name alone.
pub(super) fn is_flag(attribute: &str, value: &str) -> bool {
    (value.is_empty() || value.eq_ignore_ascii_case(attribute))
        && is_one_of(
            attribute,
            &[
                "checked", "compact", "declare", "defer", "disabled", "ismap", "multiple",
                "nohref", "noresize", "noshade", "nowrap", "readonly", "selected",
            ],
        )
}

/// Has what is not ASCII percent-encoded.
pub(super) fn is_uri(attribute: &str) -> bool {
    is_one_of(attribute, &["action", "background", "cite", "href", "longdesc", "src", "usemap"])
}
