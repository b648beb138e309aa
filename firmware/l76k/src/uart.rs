//! The serial port of Arm's MPS2 board.

/// The registers of UART 0.
const DATA: *mut u32 = 0x4000_4000 as _;
const STATE: *const u32 = 0x4000_4004 as _;
const CONTROL: *mut u32 = 0x4000_4008 as _;
const DIVIDER: *mut u32 = 0x4000_4010 as _;
/// In `STATE` a buffer is full, and in `CONTROL` that direction is on.
const OUT: u32 = 1;
const IN: u32 = 2;

/// The reader polls, so it needs none of the 240 entries that the table has by default.
#[unsafe(no_mangle)]
#[unsafe(link_section = ".vector_table.interrupts")]
static __INTERRUPTS: [usize; 1] = [0];

fn is_full(buffer: u32) -> bool {
    // SAFETY: the register is always mapped, and reading it changes nothing that Rust knows of.
    unsafe { STATE.read_volatile() & buffer != 0 }
}

pub fn send(byte: u8) {
    while is_full(OUT) {}
    // SAFETY: as in `is_full`, and nothing else uses the UART.
    unsafe { DATA.write_volatile(byte.into()) };
}

pub fn receive() -> u8 {
    while !is_full(IN) {}
    // SAFETY: as in `send`.
    unsafe { DATA.read_volatile() as u8 }
}

/// Sends a sign and twelve digits.
pub fn send_angle(nanodegrees: i64, after: u8) {
    send(if nanodegrees < 0 { b'-' } else { b'+' });
    let mut unit = 100_000_000_000;
    while let Some(digits) = nanodegrees.unsigned_abs().checked_div(unit) {
        send(b'0' + (digits % 10) as u8);
        unit /= 10;
    }
    send(after);
}

pub fn start() {
    // SAFETY: as in `send`.
    unsafe {
        DIVIDER.write_volatile(25_000_000 / 9600);
        CONTROL.write_volatile(OUT | IN);
    }
}
