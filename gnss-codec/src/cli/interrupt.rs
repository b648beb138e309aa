//! Ctrl-C and SIGTERM, which let a command that reads a live input finish its output first.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use super::port::SILENCE;

/// How long a command has to finish after SIGTERM. It needs longer only if nobody reads its output.
const GRACE: Duration = Duration::from_secs(10);

/// Which signals have come.
struct Requests {
    interrupt: Arc<AtomicBool>,
    terminate: Arc<AtomicBool>,
}

static REQUESTS: OnceLock<Requests> = OnceLock::new();
static CUT_SHORT: AtomicBool = AtomicBool::new(false);

/// Whether the process was started to ignore a signal, as a script's background job is. Only Linux tells safe code.
fn is_ignored(signal: c_int) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 == 1)
}

/// Ends the process if it outlives SIGTERM by too long.
fn enforce(terminate: &AtomicBool) {
    while !terminate.load(Ordering::Relaxed) {
        std::thread::sleep(SILENCE);
    }
    std::thread::sleep(GRACE);
    let _ = low_level::emulate_default_handler(SIGTERM);
}

/// Where a handler cannot be set, the signal ends the process as it always does.
fn listen() -> Requests {
    let (interrupt, terminate) = (Arc::<AtomicBool>::default(), Arc::<AtomicBool>::default());
    if !is_ignored(SIGINT) {
        // A second Ctrl-C ends the process at once.
        let _ = flag::register_conditional_default(SIGINT, interrupt.clone())
            .and_then(|_| flag::register(SIGINT, interrupt.clone()));
    }
    // A second SIGTERM must not, since `timeout` sends one to its command and one to its process group.
    if !is_ignored(SIGTERM) && flag::register(SIGTERM, terminate.clone()).is_ok() {
        let terminate = terminate.clone();
        std::thread::spawn(move || enforce(&terminate));
    }
    Requests { interrupt, terminate }
}

/// From now on, neither signal ends the process at once.
pub fn start_listening() {
    REQUESTS.get_or_init(listen);
}

/// The signal that has asked the command to end.
fn request() -> Option<c_int> {
    let Requests { interrupt, terminate } = REQUESTS.get()?;
    let signals = [(SIGINT, interrupt), (SIGTERM, terminate)];
    signals.into_iter().find(|(_, has_come)| has_come.load(Ordering::Relaxed)).map(|(signal, _)| signal)
}

/// Whether the command has been asked to end.
pub fn is_requested() -> bool {
    request().is_some()
}

/// Notes that a signal has cut standard input short. For a port or a connection it is the usual end, and no failure.
pub fn mark_cut_short() {
    CUT_SHORT.store(true, Ordering::Relaxed);
}

/// Ends the process by the signal, if it cut standard input short, so that a script that runs the command stops too.
pub fn pass_on() {
    if CUT_SHORT.load(Ordering::Relaxed)
        && let Some(signal) = request()
    {
        let _ = low_level::emulate_default_handler(signal);
    }
}
