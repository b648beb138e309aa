//! Ctrl-C, which lets a command that reads a live input finish its output first.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use signal_hook::consts::SIGINT;
use signal_hook::{flag, low_level};

static PRESSED: OnceLock<Arc<AtomicBool>> = OnceLock::new();
static CUT_SHORT: AtomicBool = AtomicBool::new(false);

/// Whether the process was started to ignore it, as a script's background job is. Only Linux tells safe code.
fn is_ignored() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (SIGINT - 1) & 1 == 1)
}

/// Whether it has been pressed. From the first call on, only a second press ends the process.
pub fn is_pressed() -> bool {
    let listen = || {
        let pressed = Arc::new(AtomicBool::new(false));
        if !is_ignored() {
            // Without the handlers, Ctrl-C ends the process as it always does.
            let _ = flag::register_conditional_default(SIGINT, pressed.clone())
                .and_then(|_| flag::register(SIGINT, pressed.clone()));
        }
        pressed
    };
    PRESSED.get_or_init(listen).load(Ordering::Relaxed)
}

/// Notes that it has cut standard input short. For a port or a connection it is the usual end, and no failure.
pub fn mark_cut_short() {
    CUT_SHORT.store(true, Ordering::Relaxed);
}

/// Ends the process by the signal, if it cut standard input short, so that a script that runs the command stops too.
pub fn pass_on() {
    if CUT_SHORT.load(Ordering::Relaxed) {
        let _ = low_level::emulate_default_handler(SIGINT);
    }
}
