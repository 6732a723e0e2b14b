//! Connections, none of which a client can hold for ever by being slow.

use std::io::{self, IoSlice};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Semaphore, watch};
use tokio::time::{Instant, Sleep, sleep, timeout};

use super::room::{Limits, SLOWEST};

/// Of a request's line and headers, in bytes.
const LONGEST_HEAD: usize = 64 << 10;
/// In the rest of an upload that has been refused.
const LONGEST_PAUSE: Duration = Duration::from_secs(2);

/// Serves until `told`, and then until the requests under way are answered.
pub async fn serve(listener: TcpListener, routes: Router, limits: Limits, told: impl Future<Output = ()>) {
    let places = Arc::new(Semaphore::new(limits.connections.min(Semaphore::MAX_PERMITS)));
    let (ending, mut told) = (watch::Sender::new(()), pin!(told));
    loop {
        let next = async { (places.clone().acquire_owned().await, listener.accept().await) };
        let (place, accepted) = tokio::select! { next = next => next, () = &mut told => break };
        let Ok((stream, _)) = accepted else {
            // The process may be out of file descriptors until some connection ends.
            sleep(Duration::from_millis(100)).await;
            continue;
        };
        let connection = attend(stream, routes.clone(), limits.patience, ending.subscribe());
        tokio::spawn(async move {
            connection.await;
            drop(place);
        });
    }
    drop(listener);
    _ = ending.send(());
    ending.closed().await;
}

async fn attend(stream: TcpStream, routes: Router, patience: Duration, mut ending: watch::Receiver<()>) {
    let mut builder = http1::Builder::new();
    // Without `writev`, hyper would copy an answer and drop the original, by which its bytes are counted.
    builder.timer(TokioTimer::new()).header_read_timeout(patience).max_header_size(LONGEST_HEAD).writev(true);
    let mut paced = Paced { stream, patience, credit: patience, wait: None };
    let served = {
        let mut connection = pin!(builder.serve_connection(TokioIo::new(&mut paced), TowerToHyperService::new(routes)));
        tokio::select! {
            served = connection.as_mut() => served,
            _ = ending.changed() => {
                connection.as_mut().graceful_shutdown();
                _ = connection.await;
                return;
            }
        }
    };
    drop(ending);
    if served.is_ok() {
        _ = timeout(patience, discard_input(&paced.stream)).await;
    }
}

/// Many clients look at no answer until they have sent all, and closing on unread bytes would reset the connection
/// and lose the answer (RFC 9112, clause 9.6).
async fn discard_input(stream: &TcpStream) {
    let mut buffer = vec![0; 64 << 10];
    while let Ok(Ok(())) = timeout(LONGEST_PAUSE, stream.readable()).await {
        match stream.try_read(&mut buffer) {
            Ok(1..) => tokio::task::yield_now().await,
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
            Ok(0) | Err(_) => return,
        }
    }
}

/// A stream whose writes fail once the client has fallen too far behind in reading.
struct Paced {
    stream: TcpStream,
    patience: Duration,
    /// How much longer the client may keep us waiting. Each byte that it takes earns some back.
    credit: Duration,
    /// Ends when the credit does.
    wait: Option<Pin<Box<Sleep>>>,
}

impl AsyncWrite for Paced {
    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        context: &mut Context,
        parts: &[IoSlice],
    ) -> Poll<io::Result<usize>> {
        let Paced { stream, patience, credit, wait } = &mut *self;
        let Poll::Ready(count) = Pin::new(stream).poll_write_vectored(context, parts)? else {
            ready!(wait.get_or_insert_with(|| Box::pin(sleep(*credit))).as_mut().poll(context));
            return Poll::Ready(Err(io::ErrorKind::TimedOut.into()));
        };
        let left = wait.take().map_or(*credit, |wait| wait.deadline().saturating_duration_since(Instant::now()));
        *credit = (left + Duration::from_secs_f64(count as f64 / SLOWEST)).min(*patience);
        Poll::Ready(Ok(count))
    }

    fn poll_write(self: Pin<&mut Self>, context: &mut Context, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(context, &[IoSlice::new(bytes)])
    }

    fn poll_flush(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(context)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, context: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(context)
    }
}

impl AsyncRead for Paced {
    fn poll_read(mut self: Pin<&mut Self>, context: &mut Context, buffer: &mut ReadBuf) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_read(context, buffer)
    }
}
