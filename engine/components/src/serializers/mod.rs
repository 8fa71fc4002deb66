//! Serializers, by class name.

mod links;
mod markup;
#[cfg(feature = "pdf")]
mod pdf;
mod svg;
mod svg_fonts;
mod zip;

use markup::Markup;
use std::sync::Arc;
use sylvan_sitemap::{Registry, Serializer};
use sylvan_xml::write::Method;

pub fn register(registry: &mut Registry) {
    for (class, method) in [
        ("org.apache.cocoon.serialization.XMLSerializer", Method::Xml),
        ("org.apache.cocoon.serialization.HTMLSerializer", Method::Html),
        ("org.apache.cocoon.serialization.TextSerializer", Method::Text),
        ("org.apache.cocoon.components.serializers.XMLSerializer", Method::Xml),
        ("org.apache.cocoon.components.serializers.XHTMLSerializer", Method::Xml),
        ("org.apache.cocoon.components.serializers.HTMLSerializer", Method::Html),
    ] {
        registry
            .add::<dyn Serializer>(class, move |config| Ok(Arc::new(Markup::new(config, method)?)));
    }
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Serializer>(class, make);
    add("org.apache.cocoon.serialization.LinkSerializer", |_| Ok(Arc::new(links::Links)));
    add("org.apache.cocoon.serialization.ZipArchiveSerializer", |_| Ok(Arc::new(zip::Zip)));
    add("org.apache.cocoon.serialization.SVGSerializer", |config| {
        Ok(Arc::new(svg::Svg::new(config)))
    });
    #[cfg(feature = "pdf")]
    for class in [
        "org.apache.cocoon.serialization.FOPSerializer",
        "org.apache.cocoon.blocks.fop.FOPNGSerializer",
    ] {
        add(class, |_| Ok(Arc::new(pdf::Pdf)));
    }
    #[cfg(not(feature = "pdf"))]
    registry.advise(
        "FOP",
        "this sylvan was compiled without its `pdf` feature: install one that has it",
    );
}
