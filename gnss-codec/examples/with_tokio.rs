//! A command and its reply over a loopback socket, where the reply comes a few bytes at a time.

use futures_util::{SinkExt, StreamExt};
use gnss_codec::unicore::{CfgMsk, Okay};
use gnss_codec::{Codec, Content, ErrorCode, tokio::GnssCodec};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::codec::Framed;

async fn receiver(listener: TcpListener) -> std::io::Result<()> {
    let (mut socket, mut command) = (listener.accept().await?.0, [0; 15]);
    socket.read_exact(&mut command).await?;
    assert!(command.starts_with(b"$CFGMSK,10*"));
    socket.set_nodelay(true)?;
    for piece in b"$OK*04\r\n$GPGGA,10".chunks(3) {
        socket.write_all(piece).await?;
        tokio::time::sleep(std::time::Duration::from_millis(2)).await;
    }
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let mut port = Framed::new(TcpStream::connect(listener.local_addr()?).await?, GnssCodec::new());
    let receiver = tokio::spawn(receiver(listener));

    port.send(CfgMsk::new().with_elevation(10)).await?;
    let reply = port.next().await.ok_or("no reply")??;
    assert!(reply.message().and_then(Codec::get::<Okay>).is_some());
    assert_eq!(port.next().await.ok_or("the rest was lost")??.content, Content::Skipped(ErrorCode::Truncated));
    assert!(port.next().await.is_none());
    println!("{reply:?}");
    Ok(receiver.await??)
}

#[test]
fn runs() {
    main().unwrap();
}
