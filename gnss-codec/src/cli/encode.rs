//! `encode`.

use std::cell::RefCell;
use std::io::{self, BufReader, ErrorKind, Read};
use std::rc::Rc;

use super::args::Encode;
use super::{Failure, Outcome, emit, exact_output, hex, open};
use crate::Message;
use crate::json::{Error, Frames};
use crate::prelude::*;

/// The frames that are not written yet, or why they could not be.
type Pending = Rc<RefCell<Result<Vec<u8>, Failure>>>;

/// Writes the pending frames before each read, which may wait.
struct Prompt(Box<dyn Read>, Pending);

impl Read for Prompt {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let pending = self.1.replace(Ok(Vec::new()));
        if let Err(failure) = pending.and_then(|frames| emit(&frames)) {
            *self.1.borrow_mut() = Err(failure);
            return Err(ErrorKind::BrokenPipe.into());
        }
        self.0.read(out)
    }
}

pub fn run(args: &Encode) -> Outcome {
    let (name, _exact) = (open::name(args.file.as_deref()), exact_output()?);
    let (bytes, _) =
        open::open(args.file.as_deref(), None, false).map_err(|error| format!("cannot read {name}: {error}"))?;
    let pending = Pending::new(RefCell::new(Ok(Vec::new())));
    let result = Frames::<_, Message>::new(BufReader::with_capacity(64 << 10, Prompt(bytes, pending.clone())))
        .try_for_each(|frame| {
            if let Ok(out) = &mut *pending.borrow_mut() {
                out.extend(if args.hex { hex::line(&frame?).into_bytes() } else { frame? });
                return Ok(());
            }
            frame.map(drop)
        });
    emit(&pending.replace(Ok(Vec::new()))?)?;
    result.map_err(|error| match error {
        Error::Io(error) => format!("cannot read {name}: {error}").into(),
        error => format!("{name}, {error}").into(),
    })
}
