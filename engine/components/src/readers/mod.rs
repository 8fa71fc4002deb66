//! Readers, by class name.

mod image;
mod resource;

use std::sync::Arc;
use sylvan_sitemap::{Reader, Registry};

pub fn register(registry: &mut Registry) {
    let mut add = |class, make: fn(&_) -> _| registry.add::<dyn Reader>(class, make);
    add("org.apache.cocoon.reading.ResourceReader", |_| Ok(Arc::new(resource::Resource)));
    add("org.apache.cocoon.reading.ImageReader", |_| Ok(Arc::new(image::Image)));
    add("org.apache.forrest.reading.PersistentImageReader", |_| Ok(Arc::new(image::Image)));
}
