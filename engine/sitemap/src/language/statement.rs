//! What stands inside a pipeline, resource, view or error handler.

use crate::{Config, Error, Pattern, Place, Result, Template, is_true};

const STATEMENTS: [&str; 11] = [
    "match",
    "select",
    "act",
    "mount",
    "call",
    "generate",
    "aggregate",
    "transform",
    "serialize",
    "read",
    "redirect-to",
];

pub(crate) struct Statement {
    pub verb: Verb,
    /// The `type` attribute.
    pub component: Option<String>,
    /// The `name` attribute, for `{#name:1}`.
    pub anchor: Option<String>,
    pub src: Template,
    pub parameters: Vec<(Template, Template)>,
    pub labels: Vec<String>,
    pub place: Place,
}

pub(crate) enum Verb {
    Match {
        pattern: MatchPattern,
        body: Vec<Statement>,
    },
    /// The branch with no test is `otherwise`.
    Select {
        branches: Vec<(Option<Template>, Vec<Statement>)>,
    },
    /// `on` is the `cocoon-action` that a member of an action set waits for.
    Act {
        set: Option<String>,
        on: Option<String>,
        body: Vec<Statement>,
    },
    Mount {
        prefix: Template,
        pass_through: bool,
    },
    Call {
        resource: Template,
    },
    Flowscript,
    Generate,
    Aggregate {
        wrapper: Wrapper<Template>,
        parts: Vec<Part>,
    },
    Transform,
    Serialize(Ending),
    Read(Ending),
    Redirect {
        uri: Template,
        permanent: bool,
    },
}

pub(crate) enum MatchPattern {
    Fixed(Box<Pattern>),
    Variable(Template),
}

pub(crate) struct Ending {
    pub media_type: Template,
    pub status: Template,
}

/// The element that an aggregate or one of its parts makes.
pub(crate) struct Wrapper<T> {
    pub element: T,
    pub namespace: T,
    pub prefix: T,
}

pub(crate) struct Part {
    pub src: Template,
    pub wrapper: Wrapper<Template>,
    pub strip_root: Template,
    pub labels: Vec<String>,
    pub place: Place,
}

impl Statement {
    pub fn read(config: &Config) -> Result<Self> {
        let owned = |name| config.attribute(name).map(str::to_owned);
        let parameters =
            config.all("parameter").map(|p| Ok((required(p, "name")?, required(p, "value")?)));
        Ok(Self {
            verb: verb(config)?,
            component: owned("type"),
            anchor: owned("name"),
            src: if config.name == "mount" {
                required(config, "src")?
            } else {
                optional(config, "src")?
            },
            parameters: parameters.collect::<Result<_>>()?,
            labels: labels(config),
            place: config.place.clone(),
        })
    }
}

fn verb(config: &Config) -> Result<Verb> {
    let flag = |name| config.attribute(name).is_some_and(is_true);
    let ending = || {
        Ok::<_, Error>(Ending {
            media_type: optional(config, "mime-type")?,
            status: optional(config, "status-code")?,
        })
    };
    Ok(match config.name.as_str() {
        "match" => {
            let template = required(config, "pattern")?;
            let fixed =
                template.constant().map(|text| MatchPattern::Fixed(Box::new(Pattern::new(text))));
            Verb::Match {
                pattern: fixed.unwrap_or(MatchPattern::Variable(template)),
                body: statements(config)?,
            }
        }
        "select" => {
            let mut branches =
                without_parameters(config).map(branch).collect::<Result<Vec<_>>>()?;
            branches.sort_by_key(|(test, _)| test.is_none());
            Verb::Select { branches }
        }
        "act" => {
            let [set, on] = ["set", "action"].map(|name| config.attribute(name).map(str::to_owned));
            Verb::Act { set, on, body: statements(config)? }
        }
        "mount" => Verb::Mount {
            prefix: optional(config, "uri-prefix")?,
            pass_through: flag("pass-through"),
        },
        "call"
            if ["function", "continuation"].iter().any(|name| config.attribute(name).is_some()) =>
        {
            Verb::Flowscript
        }
        "call" => Verb::Call { resource: required(config, "resource")? },
        "redirect-to" if config.attribute("resource").is_some() => {
            Verb::Call { resource: required(config, "resource")? }
        }
        "redirect-to" => {
            Verb::Redirect { uri: required(config, "uri")?, permanent: flag("permanent") }
        }
        "generate" => Verb::Generate,
        "aggregate" => {
            config.required("element")?;
            Verb::Aggregate {
                wrapper: wrapper(config)?,
                parts: without_parameters(config).map(part).collect::<Result<_>>()?,
            }
        }
        "transform" => Verb::Transform,
        "serialize" => Verb::Serialize(ending()?),
        "read" => Verb::Read(ending()?),
        _ => return Err(misplaced(config, &STATEMENTS)),
    })
}

fn branch(config: &Config) -> Result<(Option<Template>, Vec<Statement>)> {
    let test = match config.name.as_str() {
        "when" => Some(required(config, "test")?),
        "otherwise" => None,
        _ => return Err(misplaced(config, &["when", "otherwise"])),
    };
    Ok((test, statements(config)?))
}

fn part(config: &Config) -> Result<Part> {
    if config.name != "part" {
        return Err(misplaced(config, &["part"]));
    }
    Ok(Part {
        src: required(config, "src")?,
        wrapper: wrapper(config)?,
        strip_root: optional(config, "strip-root")?,
        labels: labels(config),
        place: config.place.clone(),
    })
}

fn wrapper(config: &Config) -> Result<Wrapper<Template>> {
    Ok(Wrapper {
        element: optional(config, "element")?,
        namespace: optional(config, "ns")?,
        prefix: optional(config, "prefix")?,
    })
}

pub(crate) fn statements(parent: &Config) -> Result<Vec<Statement>> {
    without_parameters(parent).map(Statement::read).collect()
}

fn without_parameters(parent: &Config) -> impl Iterator<Item = &Config> {
    parent.children.iter().filter(|child| child.name != "parameter")
}

pub(crate) fn labels(config: &Config) -> Vec<String> {
    let words = config.attribute("label").unwrap_or("").split([',', ' ', '\t', '\n']);
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn optional(config: &Config, name: &str) -> Result<Template> {
    Template::parse(config.attribute(name).unwrap_or("")).map_err(|error| error.at(&config.place))
}

fn required(config: &Config, name: &str) -> Result<Template> {
    config.required(name)?;
    optional(config, name)
}

pub(crate) fn misplaced(config: &Config, allowed: &[&str]) -> Error {
    config
        .error(format!("`{}` cannot stand here", config.name))
        .suggest(&config.name, allowed.iter().copied())
}
