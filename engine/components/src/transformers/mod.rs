//! Transformers, by class name.

mod aside;
mod branches;
mod chaperon;
mod cinclude;
mod content_links;
mod highlight;
mod i18n;
mod idgen;
mod linkrewriter;
mod relative_links;
mod skinconf;
mod strip_namespaces;
mod unchanged;
mod validate;
mod xinclude;
mod xpath;
mod xpointer;
mod xslt;

use crate::generators::Jx;
use std::sync::Arc;
use sylvan_sitemap::{Registry, Transformer};

pub fn register(registry: &mut Registry) {
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Transformer>(class, make);
    add("org.apache.cocoon.transformation.TraxTransformer", |config| {
        Ok(Arc::new(xslt::Xslt::new(config)))
    });
    add("org.apache.cocoon.transformation.XIncludeTransformer", |_| {
        Ok(Arc::new(xinclude::XInclude))
    });
    add("org.apache.cocoon.transformation.CIncludeTransformer", |_| {
        Ok(Arc::new(cinclude::Include::CINCLUDE))
    });
    add("org.apache.cocoon.transformation.IncludeTransformer", |config| {
        Ok(Arc::new(cinclude::Include::new(config)))
    });
    add("org.apache.cocoon.transformation.I18nTransformer", |config| {
        Ok(Arc::new(i18n::I18n::new(config)?))
    });
    add("org.apache.cocoon.transformation.LinkRewriterTransformer", |config| {
        Ok(Arc::new(linkrewriter::LinkRewriter::new(config)?))
    });
    add("org.apache.cocoon.transformation.PatternTransformer", |config| {
        Ok(Arc::new(chaperon::Patterns::new(config)))
    });
    add("org.apache.cocoon.transformation.LexicalTransformer", |config| {
        Ok(Arc::new(chaperon::Lexer::new(config)))
    });
    add("org.apache.cocoon.transformation.ParserTransformer", |config| {
        Ok(Arc::new(chaperon::Parser::new(config)))
    });
    add("org.apache.cocoon.transformation.ValidatingTransformer", |_| {
        Ok(Arc::new(validate::Validate))
    });
    add("org.apache.cocoon.transformation.ValidationReportTransformer", |_| {
        Ok(Arc::new(validate::Report))
    });
    add("org.apache.cocoon.template.JXTemplateTransformer", |_| Ok(Arc::new(Jx)));
    add("org.apache.cocoon.transformation.JXTemplateTransformer", |_| Ok(Arc::new(Jx)));
    add("org.apache.cocoon.transformation.LogTransformer", |_| Ok(Arc::new(unchanged::Unchanged)));
    add("org.apache.cocoon.transformation.EncodeURLTransformer", |_| {
        Ok(Arc::new(unchanged::Unchanged))
    });
    add("org.apache.forrest.util.IdGeneratorTransformer", |config| {
        Ok(Arc::new(idgen::IdGenerator::new(config)?))
    });
    add("org.apache.cocoon.transformation.IdGeneratorTransformer", |config| {
        Ok(Arc::new(idgen::IdGenerator::new(config)?))
    });
    add("org.apache.forrest.util.XPathTransformer", |_| Ok(Arc::new(xpath::XPathFilter)));
    add("org.apache.cocoon.transformation.XPathTransformer", |_| Ok(Arc::new(xpath::XPathFilter)));
    add("org.apache.forrest.conf.SkinconfTransformer", |_| Ok(Arc::new(skinconf::Skinconf)));
    add("sylvan.transformer.Branches", |_| Ok(Arc::new(branches::Branches)));
    add("sylvan.transformer.ContentLinks", |config| {
        Ok(Arc::new(content_links::ContentLinks::new(config)?))
    });
    add("sylvan.transformer.Highlight", |_| Ok(Arc::new(highlight::Highlight)));
    add("sylvan.transformer.HighlightJava", |_| Ok(Arc::new(sylvan_java::Highlight)));
    add("sylvan.transformer.PutBack", |_| Ok(Arc::new(aside::PutBack)));
    add("sylvan.transformer.SetAside", |_| Ok(Arc::new(aside::SetAside)));
    add("sylvan.transformer.RelativeLinks", |_| Ok(Arc::new(relative_links::RelativeLinks)));
    add("sylvan.transformer.StripNamespaces", |_| Ok(Arc::new(strip_namespaces::StripNamespaces)));
}
