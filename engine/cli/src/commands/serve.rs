//! `sylvan serve`.

use crate::Outcome;
use crate::answer::Answer;
use crate::arguments::SiteArguments;
use crate::terminal::Terminal;
use axum::body::{Body, Bytes};
use axum::extract::{Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::Response;
use std::net::{IpAddr, TcpListener};
use std::sync::{Arc, Mutex, PoisonError};
use sylvan_site::{Address, Options, Site};
use sylvan_sitemap::{Embedded, Error, ErrorKind, Result, STACK_SIZE};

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
}

struct Server {
    options: Options,
    site: Mutex<Arc<Site>>,
    /// Whether only this machine's own names are answered, so that no web page can read the project
    /// by pointing its name at the loopback address.
    local_only: bool,
    terminal: Terminal,
}

pub fn run(arguments: Arguments, home: Arc<Embedded>, terminal: Terminal) -> Result<Outcome> {
    let Arguments { site, port, host } = arguments;
    let options = Options { live: true, ..site.options(home)? };
    let site = super::open(&options, terminal)?;
    let listener = TcpListener::bind((host.as_str(), port)).map_err(|error| {
        Error::new(format!("cannot listen on {host}:{port}: {error}"))
            .with_help("choose another with `--port` or `--host`")
    })?;
    let serve = || {
        let address = listener.local_addr()?;
        let local_only = site.is_project() && address.ip().is_loopback();
        let mountpoint = site.address().mountpoint();
        let server =
            Arc::new(Server { options, site: Mutex::new(Arc::new(site)), local_only, terminal });
        let workers = 2 * std::thread::available_parallelism().map_or(2, usize::from);
        let mut runtime = tokio::runtime::Builder::new_multi_thread();
        let runtime = runtime
            .worker_threads(1)
            .max_blocking_threads(workers)
            .thread_stack_size(STACK_SIZE)
            .enable_all()
            .build()?;
        listener.set_nonblocking(true)?;
        terminal.say(&format!("Serving at http://{address}{mountpoint} (Ctrl-C stops it)"));
        runtime.block_on(async {
            axum::serve(
                tokio::net::TcpListener::from_std(listener)?,
                axum::Router::new().fallback(handle).with_state(server),
            )
            .await
        })
    };
    serve().map_err(|error| Error::new(format!("the server stopped: {error}")))?;
    Ok(Outcome::AllWell)
}

async fn handle(State(server): State<Arc<Server>>, request: Request) -> Response {
    let (parts, _) = request.into_parts();
    let answer = tokio::task::spawn_blocking(move || server.answer(&parts)).await;
    let Answer { status, content_type, location, body, .. } =
        answer.unwrap_or_else(|panic| Answer::failure(Error::new(panic.to_string()), None));
    let mut response = Response::new(Body::from(Bytes::from_owner(body)));
    *response.status_mut() =
        StatusCode::from_u16(status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    for (name, value) in [
        (header::CONTENT_TYPE, content_type),
        (header::LOCATION, location),
        (header::CACHE_CONTROL, Some("no-cache".to_owned())),
    ] {
        if let Some(value) = value.and_then(|value| HeaderValue::from_str(&value).ok()) {
            response.headers_mut().insert(name, value);
        }
    }
    response
}

impl Server {
    fn answer(&self, request: &Parts) -> Answer {
        let host =
            request.headers.get(header::HOST).map(|host| String::from_utf8_lossy(host.as_bytes()));
        if let Some(host) = host.filter(|host| self.local_only && !is_local(host)) {
            let refusal = Error::of(
                ErrorKind::Refused,
                format!("this server does not answer for the host `{host}`"),
            );
            return Answer::failure(
                refusal.with_help("use localhost, or listen on another address with `--host`"),
                None,
            );
        }
        let site = match self.current_site() {
            Ok(site) => site,
            Err(error) => return Answer::failure(error.with_kind(ErrorKind::Other), None),
        };
        let target = request.uri.path_and_query().map_or("/", |target| target.as_str());
        let Some(target) = site.address().within(target) else {
            return outside(request.uri.path(), site.address());
        };
        let headers = request.headers.iter().map(|(name, value)| {
            (name.to_string(), String::from_utf8_lossy(value.as_bytes()).into_owned())
        });
        site.engine().refresh();
        let answer = Answer::of(&site, request.method.as_str(), target, headers.collect());
        let store = &site.engine().settings().store;
        self.terminal.warnings(&site.engine().take_warnings(), store);
        if let Some(fault) =
            answer.fault.as_ref().filter(|fault| fault.kind() != ErrorKind::NotFound)
        {
            self.terminal.error(fault, &[format!("while answering {target}")], Some(store));
        }
        if self.terminal.verbose {
            self.terminal.say(&format!("{} {target}", answer.status));
        }
        answer
    }

    fn current_site(&self) -> Result<Arc<Site>> {
        let mut site = self.site.lock().unwrap_or_else(PoisonError::into_inner);
        if site.is_stale() {
            *site = Arc::new(super::open(&self.options, self.terminal)?);
        }
        Ok(site.clone())
    }
}

/// The answer for a path that is not under the mountpoint.
fn outside(path: &str, address: &Address) -> Answer {
    let mountpoint = address.mountpoint();
    let error =
        Error::not_found(format!("`{path}` is outside the site, which is at `{mountpoint}`"));
    let answer = Answer::failure(error.with_help("`project.mountpoint` puts it there"), None);
    if path == "/" || address.within(&format!("{path}/")).is_some() {
        Answer { status: 302, location: Some(mountpoint), ..answer }
    } else {
        answer
    }
}

fn is_local(host: &str) -> bool {
    let name = host
        .rsplit_once(':')
        .filter(|(_, port)| !port.contains(']'))
        .map_or(host, |(name, _)| name)
        .to_lowercase();
    name == "localhost"
        || name.ends_with(".localhost")
        || name.trim_matches(['[', ']']).parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}
