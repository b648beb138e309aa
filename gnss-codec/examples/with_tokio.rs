//! A command and its reply over a loopback socket, where the reply comes a few bytes at a time, behind a false start.

use std::time::Duration;

use gnss_codec::reply::Outcome;
use gnss_codec::tokio::{GnssCodec, next, send};
use gnss_codec::{Content, ErrorCode, unicore::CfgMsk};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::codec::Framed;

async fn receiver(listener: TcpListener) -> std::io::Result<()> {
    let (mut socket, mut command) = (listener.accept().await?.0, [0; 15]);
    socket.read_exact(&mut command).await?;
    assert!(command.starts_with(b"$CFGMSK,10*"));
    socket.set_nodelay(true)?;
    for piece in b"\xD3\x03\xFF$OK*04\r\n$GPGGA,10".chunks(3) {
        socket.write_all(piece).await?;
        tokio::time::sleep(Duration::from_millis(2)).await;
    }
    // The line stays open and quiet until a second command comes.
    socket.read_exact(&mut command).await?;
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let mut port = Framed::new(TcpStream::connect(listener.local_addr()?).await?, GnssCodec::new());
    let receiver = tokio::spawn(receiver(listener));

    let (command, mut others) = (CfgMsk::new().with_elevation(10), Vec::new());
    let response = send(&mut port, &command, Duration::from_secs(20), |record| others.push(record.content)).await?;
    assert_eq!(response.outcome, Outcome::Accepted);
    println!("{response:?}");

    let unanswered = send(&mut port, &command, Duration::from_secs(20), |record| others.push(record.content)).await;
    assert_eq!(unanswered.map_err(|error| error.to_string()), Err("no answer to CFGMSK".into()));
    assert_eq!(others, [ErrorCode::Truncated; 2].map(Content::Skipped));
    assert!(next(&mut port).await.is_none());
    Ok(receiver.await??)
}

#[test]
fn runs() {
    main().unwrap();
}
