//! The two large data files. Natively they are compiled in, and in WebAssembly they are fetched.

use std::cell::Cell;
use std::error::Error;
use std::fmt;
use std::sync::OnceLock;

use crate::hash::mix;

#[cfg(not(target_family = "wasm"))]
const COMPILED_IN: [Option<&str>; 2] = [
    Some(include_str!("../data/small-groups.txt")),
    Some(include_str!("../data/transitive-groups.txt")),
];
#[cfg(target_family = "wasm")]
const COMPILED_IN: [Option<&str>; 2] = [None, None];

/// A line for each library.
const CHECKSUMS: &str = include_str!("../data/checksums.txt");

static FILES: [DataFile; 2] = [
    DataFile::new(Library::SmallGroups, COMPILED_IN[0]),
    DataFile::new(Library::Transitive, COMPILED_IN[1]),
];

thread_local! {
    static MISSING: Cell<Option<Library>> = const { Cell::new(None) };
}

/// A data file that WebAssembly must [`load`](Self::load) before it can be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Library {
    /// The groups of orders 101 to 255.
    SmallGroups,
    /// The transitive groups of degree at most 15.
    Transitive,
}

impl Library {
    pub const ALL: [Self; 2] = [Self::SmallGroups, Self::Transitive];

    /// Its name in `crates/catalogue/data`.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::SmallGroups => "small-groups.txt",
            Self::Transitive => "transitive-groups.txt",
        }
    }

    /// Takes the contents of the file. Anything but the file of this very build is refused.
    pub fn load(self, bytes: Vec<u8>) -> Result<(), DamagedLibrary> {
        FILES[self as usize].load(bytes)
    }

    /// The lines of one paragraph of the file. There are none past its end.
    pub(crate) fn paragraph(self, index: u32) -> Result<&'static [&'static str], NotLoaded> {
        Ok(FILES[self as usize].paragraphs()?.get(index as usize).map_or(&[], Vec::as_slice))
    }
}

impl fmt::Display for Library {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::SmallGroups => "catalogue of groups of orders 101 to 255",
            Self::Transitive => "catalogue of transitive groups",
        })
    }
}

/// A look-up needed a library that has not been loaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotLoaded(pub Library);

impl fmt::Display for NotLoaded {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "This needs the {}, which has not been downloaded.", self.0)
    }
}

impl Error for NotLoaded {}

/// The bytes given to [`Library::load`] were not that library's file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DamagedLibrary(pub Library);

impl fmt::Display for DamagedLibrary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "The downloaded {} is damaged, or belongs to another version.", self.0)
    }
}

impl Error for DamagedLibrary {}

/// The library that this thread last found missing, if it has since the previous call.
///
/// This tells a caller of code that turns [`NotLoaded`] into a message to load it and try again.
pub fn take_missing_library() -> Option<Library> {
    MISSING.take()
}

/// The line of `data/checksums.txt` for a file.
pub fn checksum(bytes: &[u8]) -> String {
    format!("{:016x}", bytes.iter().map(|&byte| byte.into()).fold(0, mix))
}

pub(crate) type Paragraphs = Vec<Vec<&'static str>>;

pub(crate) fn paragraphs(text: &'static str) -> Paragraphs {
    text.split("\n\n").map(|paragraph| paragraph.lines().collect()).collect()
}

struct DataFile {
    library: Library,
    compiled_in: Option<&'static str>,
    paragraphs: OnceLock<Paragraphs>,
}

impl DataFile {
    const fn new(library: Library, compiled_in: Option<&'static str>) -> Self {
        Self { library, compiled_in, paragraphs: OnceLock::new() }
    }

    fn loaded(&self) -> Option<&Paragraphs> {
        match self.compiled_in {
            Some(text) => Some(self.paragraphs.get_or_init(|| paragraphs(text))),
            None => self.paragraphs.get(),
        }
    }

    fn paragraphs(&self) -> Result<&Paragraphs, NotLoaded> {
        let Some(paragraphs) = self.loaded() else {
            MISSING.set(Some(self.library));
            return Err(NotLoaded(self.library));
        };
        Ok(paragraphs)
    }

    fn load(&self, bytes: Vec<u8>) -> Result<(), DamagedLibrary> {
        if CHECKSUMS.lines().nth(self.library as usize) != Some(&checksum(&bytes)) {
            return Err(DamagedLibrary(self.library));
        }
        let text = String::from_utf8(bytes).map_err(|_| DamagedLibrary(self.library))?;
        // Entries borrow their lines for as long as the program runs.
        self.paragraphs.get_or_init(|| paragraphs(text.leak()));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_missed_until_its_exact_bytes_are_loaded() {
        for library in Library::ALL {
            let path = format!("{}/data/{}", env!("CARGO_MANIFEST_DIR"), library.file_name());
            let bytes = std::fs::read(path).unwrap();
            let file = DataFile::new(library, None);
            for wrong in [b"", b"<!doctype html>".as_slice(), &bytes[..bytes.len() - 1]] {
                assert_eq!(file.load(wrong.to_vec()), Err(DamagedLibrary(library)));
                assert_eq!(file.paragraphs(), Err(NotLoaded(library)));
                assert_eq!(take_missing_library(), Some(library));
            }
            assert_eq!(file.load(bytes), Ok(()));
            assert!(file.paragraphs() == FILES[library as usize].paragraphs());
            assert_eq!(take_missing_library(), None);
        }
    }
}
