//! Serves the page, and sends it this machine's telemetry over a WebSocket.

#[path = "../gen/rust/mod.rs"]
pub mod generated;

mod feed;
mod sensors;
mod web;

use std::net::Ipv4Addr;
use std::process::ExitCode;
use tokio::net::TcpListener;

const DEFAULT_PORT: u16 = 7700;

#[tokio::main(flavor = "current_thread")]
async fn main() -> ExitCode {
    let Err(message) = serve().await else {
        return ExitCode::SUCCESS;
    };
    eprintln!("monitor: {message}");
    ExitCode::FAILURE
}

async fn serve() -> Result<(), String> {
    let port = match std::env::args().nth(1) {
        Some(text) => text
            .parse()
            .map_err(|_| format!("`{text}` is not a port; give a number up to 65535"))?,
        None => DEFAULT_PORT,
    };
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .await
        .map_err(|error| format!("cannot listen on port {port}: {error}\n`npm run monitor -- 0` takes a free one"))?;
    let address = listener.local_addr().map_err(|error| error.to_string())?;
    println!("The monitor is at http://{address}/ until you press Ctrl+C.");
    axum::serve(listener, web::routes(feed::start()))
        .await
        .map_err(|error| error.to_string())
}
