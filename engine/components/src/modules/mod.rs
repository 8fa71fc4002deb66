//! Input modules, by class name.

mod chain;
mod constant;
mod date;
mod global;
mod locationmap;
mod mapping;
mod name_index;
mod plain;
mod properties;
mod property_list;
pub mod request;
mod table;
mod translation;
mod xml_file;

use crate::subject::Subject;
use plain::Plain;
use std::sync::Arc;
use sylvan_sitemap::{InputModule, Registry, Values};
use sylvan_xml::java;

pub fn register(registry: &mut Registry) {
    let plain: [(&str, plain::Answer); 12] = [
        ("org.apache.cocoon.components.modules.input.RequestModule", request::property),
        ("org.apache.cocoon.components.modules.input.BaseLinkModule", request::base_link),
        (
            "org.apache.cocoon.components.modules.input.RawRequestParameterModule",
            |name, request| request.parameter(name),
        ),
        ("org.apache.cocoon.components.modules.input.HeaderAttributeModule", |name, request| {
            request.header(name)
        }),
        ("org.apache.cocoon.components.modules.input.CookieModule", |name, request| {
            Subject::Cookie.named(name, &Values::default(), request).map(String::from)
        }),
        ("org.apache.cocoon.components.modules.input.URLEncodeModule", |name, _| {
            Some(java::url_encode(name))
        }),
        ("org.apache.cocoon.components.modules.input.URLDecodeModule", |name, _| {
            Some(java::url_decode(name))
        }),
        ("org.apache.cocoon.components.modules.input.RealPathModule", |name, request| {
            Some(request.settings().root.sibling(name).to_string())
        }),
        ("org.apache.cocoon.components.modules.input.SystemPropertyModule", |name, request| {
            request.settings().properties.get(name).cloned()
        }),
        // No component here sets attributes or starts a session.
        ("org.apache.cocoon.components.modules.input.NullInputModule", |_, _| None),
        ("org.apache.cocoon.components.modules.input.RequestAttributeModule", |_, _| None),
        ("org.apache.cocoon.components.modules.input.SessionAttributeModule", |_, _| None),
    ];
    for (class, answer) in plain {
        registry.add::<dyn InputModule>(class, move |_| Ok(Arc::new(Plain(answer))));
    }
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn InputModule>(class, make);
    add("org.apache.cocoon.components.modules.input.RequestParameterModule", |_| {
        Ok(Arc::new(request::Parameters))
    });
    add("org.apache.cocoon.components.modules.input.StringConstantModule", |_| {
        Ok(Arc::new(constant::Constant))
    });
    add("org.apache.cocoon.components.modules.input.GlobalInputModule", |_| {
        Ok(Arc::new(global::Global))
    });
    add("org.apache.cocoon.components.modules.input.DateInputModule", |config| {
        Ok(Arc::new(date::Date(config.owned("format"))))
    });
    add("org.apache.cocoon.components.modules.input.ChainMetaModule", |config| {
        Ok(Arc::new(chain::Chain(config.clone())))
    });
    add("org.apache.cocoon.components.modules.input.SimpleMappingMetaModule", |config| {
        Ok(Arc::new(mapping::Mapping(config.clone())))
    });
    add("org.apache.cocoon.components.modules.input.XMLFileModule", |config| {
        Ok(Arc::new(xml_file::XmlFile(config.clone())))
    });
    add("org.apache.cocoon.components.modules.input.XPathXMLFileModule", |config| {
        Ok(Arc::new(xml_file::XmlFile(config.clone())))
    });
    add("org.apache.cocoon.components.modules.input.DefaultsModule", |config| {
        Ok(Arc::new(properties::Properties::new(config)))
    });
    add("org.apache.forrest.conf.ForrestConfModule", |config| {
        Ok(Arc::new(properties::Properties::new(config)))
    });
    add("org.apache.forrest.locationmap.LocationMapModule", |config| {
        Ok(Arc::new(locationmap::Locationmap::new(config)?))
    });
    add("sylvan.module.PropertyList", |_| Ok(Arc::new(Plain(property_list::words))));
    add("sylvan.module.Table", |_| Ok(Arc::new(table::Table)));
    add("sylvan.module.Translation", |config| Ok(Arc::new(translation::Translation::new(config)?)));
}
