//! What follows the options in `--help` and in the man page. A test parses each example.

pub const PROGRAM: &str = "Examples:
  sylvan new mysite       # start a project
  sylvan serve mysite     # write, and watch the pages change
  sylvan check mysite     # look for faults
  sylvan build mysite     # write the site to mysite/build/site
  sylvan build --help     # a command's options and examples

Exit status:
  0  All is well
  1  Some page, link or case failed; all else was written
  2  The command could not start

Environment:
  NO_COLOR             If not empty, there are no colours
  CLICOLOR_FORCE       If not empty, there are colours even in a pipe
  SOURCE_DATE_EPOCH    The time to use as now, in seconds since 1970
  SYLVAN_LIMIT_FACTOR  Multiplies the limits on size, time and memory";

pub const NEW: &str = "Examples:
  sylvan new mysite
  sylvan new --plugin input plugins/org.example.notes";

pub const BUILD: &str = "Examples:
  sylvan build                            # this folder's project
  sylvan build docs --out public
  sylvan build -D project.locales=en,de   # a site for each language
  sylvan build --no-cache --timings       # make all anew, and time it";

pub const SERVE: &str = "Examples:
  sylvan serve                            # at http://127.0.0.1:8888/
  sylvan serve docs --port 0 --open       # on any free port, in a browser
  sylvan serve --sitemap sitemap.xmap     # a Cocoon sitemap by itself";

pub const CHECK: &str = "Examples:
  sylvan check                            # exits 1 if there are errors
  sylvan check docs --json                # for an editor or CI
  sylvan check -D forrest.validate=false  # pass over the DTDs' rules";

pub const GET: &str = "Examples:
  sylvan get index.xml                    # the document, before the skin
  sylvan get guide/index.pdf docs > guide.pdf";

pub const EXPLAIN: &str = "Examples:
  sylvan explain index.html
  sylvan explain guide/trees.xml docs --json";

pub const CLEAN: &str = "Examples:
  sylvan clean
  sylvan clean docs --out public          # after building with that --out";

pub const CONFORMANCE: &str = "Examples:
  sylvan conformance plugins/org.example.notes
  sylvan conformance cases --only match/ --junit results.xml";

pub const AVAILABLE_PLUGINS: &str = "Examples:
  sylvan available-plugins docs";

pub const COMPLETIONS: &str = "Examples:
  sylvan completions bash > ~/.local/share/bash-completion/completions/sylvan
  sylvan completions zsh > ~/.zfunc/_sylvan
  sylvan completions fish > ~/.config/fish/completions/sylvan.fish";

pub const MAN: &str = "Examples:
  sylvan man | man -l -
  sylvan man > ~/.local/share/man/man1/sylvan.1";
