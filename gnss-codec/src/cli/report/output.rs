//! The file that a page goes to. A recording cannot be made again, so neither it nor an older page may be lost.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::prelude::*;

/// A file that has been shown to be writable.
pub enum PageFile {
    /// The page is written beside this path, and takes its place once it is whole.
    Replaced(PathBuf),
    /// A pipe, a device, or a file in a folder that takes no new one.
    InPlace(File),
}

/// The name of the page while it is written.
fn draft_of(path: &Path) -> PathBuf {
    path.with_file_name(format!(".gnss-codec-{}.part", std::process::id()))
}

/// Writes a new file, and removes it again if that fails.
fn write_new(path: &Path, page: &[u8]) -> io::Result<()> {
    let mut file = File::create_new(path)?;
    file.write_all(page).and_then(|()| file.sync_all()).inspect_err(|_| _ = fs::remove_file(path))
}

impl PageFile {
    /// Fails at once if the page could not be written. It changes no file.
    pub fn prepare(path: &Path) -> io::Result<Self> {
        let existing = match File::options().write(true).open(path) {
            Ok(file) if !file.metadata()?.is_file() => return Ok(Self::InPlace(file)),
            Ok(file) => Some(file),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let Some(existing) = existing else {
            // Trying the name itself also finds one that is too long, or that ends in a slash.
            File::create(path)?;
            let target = path.canonicalize()?;
            return fs::remove_file(&target).map(|()| Self::Replaced(target));
        };
        // A link stays a link.
        let target = path.canonicalize()?;
        let takes_new_files =
            write_new(&draft_of(&target), b"").and_then(|()| fs::remove_file(draft_of(&target))).is_ok();
        Ok(if takes_new_files { Self::Replaced(target) } else { Self::InPlace(existing) })
    }

    pub fn write(self, page: &[u8]) -> io::Result<()> {
        match self {
            Self::InPlace(mut file) => {
                // A pipe has no length to set.
                let _ = file.set_len(0);
                file.write_all(page)
            }
            Self::Replaced(path) => {
                let draft = draft_of(&path);
                write_new(&draft, page)?;
                let keep_permissions = |old: fs::Metadata| fs::set_permissions(&draft, old.permissions());
                let kept = path.metadata().map_or(Ok(()), keep_permissions);
                kept.and_then(|()| fs::rename(&draft, &path)).inspect_err(|_| _ = fs::remove_file(&draft))
            }
        }
    }
}

/// Writes a page that could not go to its place into the folder for temporary files, and gives its path.
pub fn rescue(page: &[u8]) -> Option<PathBuf> {
    let path = std::env::temp_dir().join(format!("gnss-codec-report-{}.html", std::process::id()));
    write_new(&path, page).ok().map(|()| path)
}
