//! Actions, by class name.

mod exists;
mod locale;
mod one_source;
mod parameters_exist;
mod request;
mod sourcetype;

use crate::locale::Negotiation;
use std::sync::Arc;
use sylvan_sitemap::{Action, Registry};

pub fn register(registry: &mut Registry) {
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Action>(class, make);
    add("org.apache.cocoon.acting.ResourceExistsAction", |_| Ok(Arc::new(exists::Exists)));
    add("sylvan.action.OneSource", |_| Ok(Arc::new(one_source::OneSource)));
    add("org.apache.cocoon.acting.LocaleAction", |config| {
        Ok(Arc::new(locale::LocaleAction(Negotiation::new(config))))
    });
    add("org.apache.cocoon.acting.RequestParamAction", |_| Ok(Arc::new(request::RequestAction)));
    add("org.apache.cocoon.acting.RequestParameterExistsAction", |config| {
        Ok(Arc::new(parameters_exist::ParametersExist::new(config)))
    });
    add("org.apache.forrest.sourcetype.SourceTypeAction", |config| {
        Ok(Arc::new(sourcetype::SourceType::new(config)?))
    });
    add("org.apache.cocoon.acting.sourcetype.SourceTypeAction", |config| {
        Ok(Arc::new(sourcetype::SourceType::new(config)?))
    });
    add("sylvan.action.LocateJava", |_| Ok(Arc::new(sylvan_java::Locate)));
}
