//! Selectors, by class name.

mod equals;
pub mod exception;
mod exists;
mod named;

use crate::subject::Subject;
use named::Named;
use std::sync::Arc;
use sylvan_sitemap::{Registry, Selector};

pub fn register(registry: &mut Registry) {
    for (class, subject) in [
        (
            "org.apache.cocoon.selection.ParameterSelector",
            Subject::Given("parameter-selector-test"),
        ),
        ("org.apache.cocoon.selection.SimpleSelector", Subject::Given("value")),
        ("org.apache.cocoon.selection.RequestParameterSelector", Subject::RequestParameter),
        ("org.apache.cocoon.selection.RequestMethodSelector", Subject::Method),
        ("org.apache.cocoon.selection.HeaderSelector", Subject::Header),
        ("org.apache.cocoon.selection.CookieSelector", Subject::Cookie),
    ] {
        registry.add::<dyn Selector>(class, move |config| {
            Ok(Arc::new(equals::Equals { subject, config: config.clone() }))
        });
    }
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Selector>(class, make);
    add("org.apache.forrest.sourceexists.SourceExistsSelector", |_| Ok(Arc::new(exists::Exists)));
    add("org.apache.cocoon.selection.ResourceExistsSelector", |_| Ok(Arc::new(exists::Exists)));
    add("org.apache.cocoon.selection.ExceptionSelector", |config| {
        Ok(Arc::new(exception::Exception::new(config)?))
    });
    add("org.apache.cocoon.selection.BrowserSelector", |config| {
        Ok(Arc::new(Named::browser(config)?))
    });
    add("org.apache.cocoon.selection.HostSelector", |config| Ok(Arc::new(Named::host(config)?)));
    add("org.apache.cocoon.selection.RegexpHeaderSelector", |config| {
        Ok(Arc::new(Named::regexp(config, Subject::Header)?))
    });
    add("org.apache.cocoon.selection.RegexpRequestParameterSelector", |config| {
        Ok(Arc::new(Named::regexp(config, Subject::RequestParameter)?))
    });
}
