//! Serial ports where there are no Unix terminals. They change no bytes, so nothing needs to be made raw.

use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use super::SILENCE;
use crate::prelude::*;

pub fn output_is_own_terminal() -> bool {
    io::stdout().is_terminal()
}

pub fn prepare_input() -> io::Result<()> {
    Ok(())
}

/// Standard output, which is exact already.
pub struct ExactOutput;

impl ExactOutput {
    pub fn new() -> io::Result<Self> {
        Ok(Self)
    }
}

/// An open serial port. Opening must set a speed, so without one it has 9,600 baud.
pub struct Serial(Box<dyn serialport::SerialPort>);

impl Serial {
    /// Gives `None` for a path that is no serial port.
    pub fn open(path: &Path, _writes: bool) -> io::Result<Option<Self>> {
        let name = path.to_string_lossy().to_ascii_uppercase();
        if !name.trim_start_matches(['\\', '.']).strip_prefix("COM").is_some_and(|number| number.parse::<u16>().is_ok())
        {
            return Ok(None);
        }
        let mut port = Self(serialport::new(name, 9600).timeout(SILENCE).open()?);
        port.raise_dtr();
        Ok(Some(port))
    }

    /// Some USB receivers send nothing while DTR is low. Unix raises it on opening, but here the port's settings say
    /// that it is off, so each change of them may lower it again.
    fn raise_dtr(&mut self) {
        // A virtual port may have no such line, and works without it.
        _ = self.0.write_data_terminal_ready(true);
    }

    pub fn rate(&self) -> io::Result<u32> {
        Ok(self.0.baud_rate()?)
    }

    pub fn set_rate(&mut self, baud: u32) -> io::Result<()> {
        self.0.set_baud_rate(baud)?;
        self.raise_dtr();
        Ok(())
    }

    pub fn discard_input(&mut self) -> io::Result<()> {
        Ok(self.0.clear(serialport::ClearBuffer::Input)?)
    }
}

impl Read for Serial {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.0.read(out)
    }
}

impl Write for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
