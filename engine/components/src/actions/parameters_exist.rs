//! Succeeds if the request has all the parameters that are named, and sets them as variables.

use sylvan_sitemap::{Action, Config, Request, Result, Step, Values, Wildcard};

pub struct ParametersExist(Vec<String>);

impl ParametersExist {
    pub fn new(config: &Config) -> Self {
        Self(config.children.iter().map(|child| child.text.clone()).collect())
    }
}

impl Action for ParametersExist {
    fn act(&self, step: &Step, request: &Request) -> Result<Option<Values>> {
        let (given, mut values) = (request.parameters(), Values::default());
        for wanted in self
            .0
            .iter()
            .map(String::as_str)
            .chain(step.parameters.get("parameters").unwrap_or("").split_whitespace())
        {
            let pattern = Wildcard::new(wanted);
            let found: Values = given
                .iter()
                .filter(|(name, _)| pattern.matches(name))
                .map(|(name, value)| (name.to_owned(), value))
                .collect();
            if found.iter().next().is_none() {
                return Ok(None);
            }
            values.set_all(&found);
        }
        Ok(Some(values))
    }
}
