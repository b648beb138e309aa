//! A static library with its own panic handler and no allocator. It fails to build if anything needs `std` or `alloc`.

#![no_std]

use gnss_codec::{Codec, Decoder, MAX_FRAME_LEN, Message};

/// Decodes a buffer, encodes each message again, and gives the number of bytes that made.
#[unsafe(no_mangle)]
pub extern "C" fn transcode(input: &[u8; 256]) -> usize {
    let (mut out, mut total) = ([0; MAX_FRAME_LEN], 0);
    Decoder::new().feed(input, |event| {
        let message = event.frame().and_then(|frame| frame.decode::<Message>().ok());
        total += message.and_then(|message| message.encode(&mut out).ok()).unwrap_or(0);
    });
    total
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
