//! The page's files and the WebSocket.

use crate::feed::Feed;
use crate::generated::telemetry::{check_handshake, encode_handshake};
use axum::extract::ws::{close_code, CloseFrame, Message, WebSocket, WebSocketUpgrade};
use axum::extract::{Request, State};
use axum::http::{header, HeaderMap, StatusCode};
use axum::middleware::{from_fn, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, MethodRouter};
use axum::Router;
use std::error::Error;
use std::time::Duration;
use tokio::time::timeout;

const VERSION: &str = concat!("monitor ", env!("CARGO_PKG_VERSION"));
const HANDSHAKE_PATIENCE: Duration = Duration::from_secs(30);
/// A page sends nothing but its handshake.
const LARGEST_MESSAGE: usize = 1024;

pub fn routes(feed: Feed) -> Router {
    Router::new()
        .route("/", file("text/html", include_str!("../page/index.html")))
        .route("/style.css", file("text/css", include_str!("../page/style.css")))
        .route("/page.js", file("text/javascript", include_str!("../gen/page.js")))
        .route("/telemetry", get(upgrade))
        .layer(from_fn(refuse_other_sites))
        .with_state(feed)
}

fn file(media_type: &str, content: &'static str) -> MethodRouter<Feed> {
    let headers = [
        (header::CONTENT_TYPE, format!("{media_type}; charset=utf-8")),
        (header::CACHE_CONTROL, "no-cache".into()),
    ];
    get((headers, content))
}

async fn refuse_other_sites(request: Request, next: Next) -> Response {
    if is_own_site(request.headers()) {
        return next.run(request).await;
    }
    let reason = "The monitor answers only its own page, at 127.0.0.1 or localhost.\n";
    (StatusCode::FORBIDDEN, reason).into_response()
}

/// A browser lets any site open a WebSocket to this machine, and a site can point its own name at 127.0.0.1.
/// The first shows in `Origin`, and the second in `Host`.
fn is_own_site(headers: &HeaderMap) -> bool {
    let Some(host) = headers.get(header::HOST).and_then(|host| host.to_str().ok()) else {
        return false;
    };
    let name = host.rsplit_once(':').map_or(host, |(name, _port)| name);
    let own_origin = format!("http://{host}");
    matches!(name, "127.0.0.1" | "localhost") && headers.get(header::ORIGIN).is_none_or(|origin| *origin == own_origin)
}

async fn upgrade(State(feed): State<Feed>, request: WebSocketUpgrade) -> Response {
    let request = request
        .max_message_size(LARGEST_MESSAGE)
        .max_frame_size(LARGEST_MESSAGE);
    request.on_upgrade(|mut socket| async move {
        // Sending fails only when the page has gone, and then there is no one to tell.
        let _ = match shake_hands(&mut socket).await {
            Ok(()) => send_frames(&mut socket, feed).await,
            Err(error) => {
                eprintln!("monitor: refused a page: {error}");
                let refusal = CloseFrame {
                    code: close_code::POLICY,
                    reason: "the handshake failed".into(),
                };
                socket.send(Message::Close(Some(refusal))).await
            }
        };
    })
}

async fn shake_hands(socket: &mut WebSocket) -> Result<(), Box<dyn Error + Send + Sync>> {
    socket.send(Message::binary(encode_handshake(VERSION)?)).await?;
    let Ok(Some(Ok(Message::Binary(answer)))) = timeout(HANDSHAKE_PATIENCE, socket.recv()).await else {
        return Err("it sent no handshake".into());
    };
    check_handshake(&answer)?;
    Ok(())
}

async fn send_frames(socket: &mut WebSocket, mut feed: Feed) -> Result<(), axum::Error> {
    let mut sent_until = None;
    loop {
        let newest = feed.borrow_and_update().clone();
        let mut unsent: Vec<_> = newest.into_iter().flatten().collect();
        unsent.retain(|reading| Some(reading.taken) > sent_until);
        for reading in unsent {
            sent_until = sent_until.max(Some(reading.taken));
            socket.send(Message::Binary(reading.bytes)).await?;
        }
        tokio::select! {
            Ok(()) = feed.changed() => {}
            message = socket.recv() => if message.transpose()?.is_none() {
                return Ok(());
            }
        }
    }
}
