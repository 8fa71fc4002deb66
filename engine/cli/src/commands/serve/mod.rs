//! `sylvan serve`.

mod diagram;
mod editions;
mod guard;
mod http;
mod live;
mod page;
mod script;
mod server;
mod watch;

use crate::Outcome;
use crate::arguments::SiteArguments;
use crate::terminal::Terminal;
use editions::Sites;
use guard::Guard;
use server::Server;
use std::io::ErrorKind;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use sylvan_site::Options;
use sylvan_sitemap::{Embedded, Error, Result, STACK_SIZE, threads_that_fit};

/// Where the server's own pages are, outside any mountpoint.
const OWN: &str = "/_sylvan/";

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    site: SiteArguments,
    /// The port to listen on; 0 takes a free one
    #[arg(long, value_name = "N", default_value_t = 8888)]
    port: u16,
    /// The address to listen on
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1")]
    host: String,
    /// Open the site in the browser
    #[arg(long)]
    open: bool,
    /// Offer the explain diagram, which shows sources, even on an address that others can reach
    #[arg(long)]
    explain: bool,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let Arguments { site, port, host, open, explain } = arguments;
    let sites = Sites::open(Options { live: true, ..site.options(home)? }, terminal)?;
    let editions = sites.current()?;
    let (mountpoint, is_project) = (editions.mountpoint(), editions.is_project());
    drop(editions);
    let listener = listen(&host, port)?;
    let serve = || {
        let address = listener.local_addr()?;
        let guard = Guard::new(address.ip(), is_project, explain);
        let workers =
            threads_that_fit(2 * std::thread::available_parallelism().map_or(2, usize::from));
        let runtime = tokio::runtime::Builder::new_current_thread()
            .max_blocking_threads(workers)
            .thread_stack_size(STACK_SIZE)
            .enable_all()
            .build()?;
        listener.set_nonblocking(true)?;
        let origin = format!("http://{}", reachable(address));
        terminal.say(&format!("Serving at {origin}{mountpoint} (Ctrl-C stops it)"));
        if guard.explains {
            terminal.say(&format!("How a page is made: {origin}{OWN}"));
        }
        if open {
            open_browser(format!("{origin}{mountpoint}"), terminal);
        }
        let server = Arc::new(Server::new(sites, guard, workers, terminal));
        runtime.block_on(async {
            let router = axum::Router::new().fallback(server::handle).with_state(server);
            axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await
        })
    };
    serve().map_err(|error| Error::new(format!("the server stopped: {error}")))?;
    Ok(Outcome::AllWell)
}

fn listen(host: &str, port: u16) -> Result<TcpListener> {
    TcpListener::bind((host.trim_matches(['[', ']']), port)).map_err(|error| {
        let (why, help) = match error.kind() {
            ErrorKind::AddrInUse => (
                "the port is taken".to_owned(),
                "stop the program that has it, or choose another with `--port`; 0 takes a free one",
            ),
            ErrorKind::PermissionDenied => {
                (error.to_string(), "choose a port above 1023 with `--port`")
            }
            _ => (error.to_string(), "`--host` takes an address of this machine"),
        };
        Error::new(format!("cannot listen on {host}:{port}: {why}")).with_help(help)
    })
}

/// Browsers refuse the address that stands for all of a machine's.
fn reachable(mut address: SocketAddr) -> SocketAddr {
    if address.ip().is_unspecified() {
        let (four, six) = (Ipv4Addr::LOCALHOST.into(), Ipv6Addr::LOCALHOST.into());
        address.set_ip(if address.is_ipv4() { four } else { six });
    }
    address
}

/// The opener may last as long as the browser does, so it has a thread of its own.
fn open_browser(url: String, terminal: Terminal) {
    std::thread::spawn(move || {
        if let Err(error) = open::that(&url) {
            let warning = Error::new(format!("cannot open a browser: {error}"));
            terminal.warnings(&[warning.with_help(format!("go to {url}"))], &Default::default());
        }
    });
}
