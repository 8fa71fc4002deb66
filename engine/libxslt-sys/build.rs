//! Finds the system's libxml2, libxslt and libexslt, and compiles the one function that needs C.

const HELP: &str =
    "sylvan needs libxslt 1.1.34 and libxml2 2.9.10 or later, with headers, and pkg-config:
  Debian, Ubuntu:  apt-get install libxslt1-dev pkg-config
  Fedora:          dnf install libxslt-devel pkgconf
  macOS:           brew install libxslt pkgconf
                   export PKG_CONFIG_PATH=\"$(brew --prefix libxslt)/lib/pkgconfig\"";

fn main() {
    println!("cargo::rerun-if-changed=src/report.c");
    cc::Build::new().file("src/report.c").compile("sylvan_report");
    for (library, version) in [("libexslt", "0.8"), ("libxslt", "1.1.34"), ("libxml-2.0", "2.9.10")]
    {
        if let Err(error) = pkg_config::Config::new().atleast_version(version).probe(library) {
            eprintln!("{error}\n{HELP}");
            std::process::exit(1);
        }
    }
}
