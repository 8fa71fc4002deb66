//! Has the program built again when a file is added to the built-in home.

fn main() {
    // Only release builds embed the home; the others read it from the checkout.
    if std::env::var("PROFILE").as_deref() == Ok("release") {
        for folder in ["sitemaps", "stylesheets", "skins", "schemas", "plugins"] {
            println!("cargo::rerun-if-changed={folder}");
        }
    }
    println!("cargo::rerun-if-changed=build.rs");
}
