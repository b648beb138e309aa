//! Staying in touch with a receiver while commands change its speed or restart it.

use std::io::{self, ErrorKind};
use std::time::{Duration, Instant};

use crate::cli::note;
use crate::cli::port::{Heard, Port, SILENCE};
use crate::command::{Effects, Speed};
use crate::prelude::*;
use crate::reply::{Outcome, Reply, Response};
use crate::{Codec, Decoder, MAX_FRAME_LEN, Reader, Record};

/// How long a reply may take to come at the old speed, after a command that changes it.
const OLD_SPEED: Duration = Duration::from_millis(400);
/// How long a harmless query is given, when it only has to show that the receiver listens.
const ASKING: Duration = Duration::from_millis(1200);
/// What a receiver sends within this time of a command that restarts it may be from before the restart.
const SHUTTING_DOWN: Duration = Duration::from_secs(1);
/// How long a receiver that restarts is left in peace before it is asked, and how long it has in all.
const STARTING: Duration = Duration::from_secs(3);
const LONGEST_RESTART: Duration = Duration::from_secs(20);

/// A line to a receiver.
pub struct Session<M> {
    reader: Reader<Port, M>,
    timeout: Duration,
    /// Speeds that earlier commands have set, and that a later one will apply.
    held_speeds: Vec<Speed>,
    /// The replies to the last command, also where they did not satisfy it.
    pub replies: Vec<Record<M>>,
}

/// The harmless query of a command's receiver.
fn query_of<M: Codec>(effects: &Effects) -> Option<M> {
    let mut frame = [0; MAX_FRAME_LEN];
    let len = effects.encode_query(&mut frame)?.ok()?;
    M::decode(&frame[..len]).ok()
}

fn is_timeout<T>(result: &io::Result<T>) -> bool {
    result.as_ref().is_err_and(|error| error.kind() == ErrorKind::TimedOut)
}

impl<M: Codec> Session<M> {
    pub fn new(port: Port, timeout: Duration) -> Self {
        Self {
            reader: Reader::with_decoder(port, Decoder::for_set()),
            timeout,
            held_speeds: Vec::new(),
            replies: Vec::new(),
        }
    }

    fn port(&mut self) -> &mut Port {
        self.reader.get_mut()
    }

    /// Writes the command unless it `is_sent`, and waits for its replies.
    fn exchange(&mut self, command: &M, timeout: Duration, is_sent: bool) -> io::Result<Response<M>> {
        let replies = &mut self.replies;
        let keep_reply = |record: Record<M>| {
            if record.message().is_some_and(|message| Reply::to(command, message).is_some()) {
                replies.push(record);
            }
        };
        if !is_sent {
            self.reader.write_command(command, drop)?;
        }
        let response = self.reader.wait_for(command, timeout, keep_reply)?;
        self.replies.extend(response.replies.iter().cloned());
        Ok(response)
    }

    /// Sends a command, and follows it if it changes the speed of this line.
    pub fn send(&mut self, command: &M) -> io::Result<Response<M>> {
        self.replies.clear();
        let effects = Effects::of(command);
        self.held_speeds.extend(effects.speeds());
        let Some(old) = self.port().rate().filter(|_| !effects.is_held_back()) else {
            return self.exchange(command, self.timeout, false);
        };
        let mut speeds = std::mem::take(&mut self.held_speeds);
        speeds.retain(|speed| speed.baud != old && speed.baud > 0);
        if speeds.is_empty() {
            return self.exchange(command, self.timeout, false);
        }

        // A receiver may answer at either speed.
        let early = self.exchange(command, self.timeout.min(OLD_SPEED), false);
        match &early {
            Ok(response) if response.outcome == Outcome::Refused => return early,
            // An adapter may still hold the command's last bytes.
            Ok(response) if response.outcome == Outcome::Sent => std::thread::sleep(SILENCE),
            Err(_) if !is_timeout(&early) => return early,
            _ => {}
        }
        for speed in &speeds {
            self.port().set_rate(speed.baud)?;
            if early.is_ok() {
                self.port().discard_input()?;
            }
            if self.is_at(speed, &effects)? {
                note(format_args!("the port is now at {} baud", speed.baud));
                return early.or_else(|_| self.late_reply(command));
            }
        }
        self.port().set_rate(old)?;
        self.port().discard_input()?;
        note(format_args!("the receiver does not talk at the new speed here, so the port stays at {old} baud"));
        early.or_else(|_| self.late_reply(command))
    }

    /// Waits for a reply that did not come before the speed was tried. One that came during the change is lost, and then
    /// the command is sent again, which changes nothing more.
    fn late_reply(&mut self, command: &M) -> io::Result<Response<M>> {
        let waited = self.exchange(command, self.timeout, true);
        if is_timeout(&waited) { self.exchange(command, self.timeout, false) } else { waited }
    }

    /// Whether the receiver talks at this speed, which the port has been set to.
    fn is_at(&mut self, speed: &Speed, effects: &Effects) -> io::Result<bool> {
        match self.port().listen()? {
            Heard::Frames => Ok(true),
            Heard::Noise => Ok(false),
            Heard::Nothing if speed.port.is_none() => Ok(true),
            // The command may have been for another port, and silence is the same at any speed.
            Heard::Nothing => query_of(effects).map_or(Ok(false), |query| self.answers(&query)),
        }
    }

    /// Whether any sound frame comes after a query. A refusal shows as well as a report that the query was understood.
    fn answers(&mut self, query: &M) -> io::Result<bool> {
        let mut has_frame = false;
        let response = self.reader.send(query, ASKING, |record| has_frame |= record.message().is_some());
        if is_timeout(&response) { Ok(has_frame) } else { response.map(|_| true) }
    }

    /// Waits until the receiver is back, if this command has restarted it.
    pub fn wait_for_restart(&mut self, command: &M) -> io::Result<()> {
        let effects = Effects::of(command);
        if !effects.restarts() {
            return Ok(());
        }
        let (start, query) = (Instant::now(), query_of(&effects));
        note("waiting for the receiver to restart");
        self.port().discard_for(SHUTTING_DOWN)?;
        while start.elapsed() < LONGEST_RESTART.max(self.timeout) {
            let heard = self.port().listen()?;
            let has_had_time = start.elapsed() > STARTING;
            let is_back = match (heard, &query) {
                (Heard::Frames, _) => true,
                _ if !has_had_time => false,
                // It has gone back to the speed that it has stored.
                (Heard::Noise, _) if self.port().is_serial() => self.port().find_rate().is_ok(),
                (_, Some(query)) => self.answers(query)?,
                (_, None) => true,
            };
            if is_back {
                return self.port().discard_input();
            }
            self.port().discard_input()?;
        }
        Err(io::Error::new(ErrorKind::TimedOut, format!("it was silent for {} s", start.elapsed().as_secs())))
    }
}
