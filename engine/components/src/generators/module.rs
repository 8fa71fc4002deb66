//! `module`: lists the names and values of the input module that `input-module` names.

use std::sync::Arc;
use sylvan_sitemap::{Generator, Request, Result, Step, Tree};
use sylvan_xml::{Builder, Name};

const NAMESPACE: &str = "http://apache.org/forrest/properties/1.0";

pub struct Module;

impl Generator for Module {
    fn generate(&self, step: &Step, request: &Request) -> Result<Tree> {
        let name = step.parameters.required("input-module", "generator")?;
        let (module, mut builder) = (request.module(name)?, Builder::new());
        builder.start(Name::new(NAMESPACE, "", "properties")).attribute("input-module", name);
        for name in module.names(request)? {
            let value = module.value(&name, None, request)?.unwrap_or_default();
            builder
                .start(Name::new(NAMESPACE, "", "property"))
                .attribute("name", &name)
                .attribute("value", &value)
                .end();
        }
        Ok(Arc::new(builder.finish()))
    }
}
