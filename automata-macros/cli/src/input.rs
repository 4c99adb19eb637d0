//! Reads a stream as `words(..)` reads a file, one line at a time.

use crate::failure::{Failure, Result};
use automata_compiler::word_list::{LineError, decode};
use std::io::{self, ErrorKind, Read, Write};

pub const STANDARD_INPUT: &str = "standard input";

/// The most that `words(..)` takes as a whole file. Input that never ends a line stops here.
const MAX_LINE_BYTES: usize = 64 << 20;

const CHUNK_BYTES: usize = 64 << 10;

/// How an encoding starts a file, and how it writes a line feed and a carriage return.
struct Encoding {
    mark: &'static [u8],
    line_feed: &'static [u8],
    carriage_return: &'static [u8],
}

const UTF8: Encoding = Encoding { mark: b"\xEF\xBB\xBF", line_feed: b"\n", carriage_return: b"\r" };
const UTF16: [Encoding; 2] = [
    Encoding { mark: b"\xFF\xFE", line_feed: b"\n\0", carriage_return: b"\r\0" },
    Encoding { mark: b"\xFE\xFF", line_feed: b"\0\n", carriage_return: b"\0\r" },
];

pub struct Lines<R> {
    reader: R,
    /// What errors call it.
    name: String,
    encoding: &'static Encoding,
    buffer: Vec<u8>,
    /// Where the next line starts in the buffer, and how far it is known not to end.
    start: usize,
    searched: usize,
    /// How many lines have ended, and whether the last did so in a carriage return.
    count: usize,
    is_after_return: bool,
    is_finished: bool,
}

impl<R: Read> Lines<R> {
    /// Waits for as much input as tells its encoding.
    pub fn new(reader: R, name: &str) -> Result<Self> {
        let mut lines = Self {
            reader,
            name: name.into(),
            encoding: &UTF8,
            buffer: Vec::new(),
            start: 0,
            searched: 0,
            count: 0,
            is_after_return: false,
            is_finished: false,
        };
        while matches!(lines.buffer[..], [] | [0xFE | 0xFF]) && lines.wait()? {}
        if let Some(encoding) = UTF16.iter().find(|it| lines.buffer.starts_with(it.mark)) {
            (lines.encoding, lines.start, lines.searched) = (encoding, 2, 2);
        }
        Ok(lines)
    }

    /// Gives each line with its number, and without its end.
    pub fn for_each(
        mut self,
        out: &mut dyn Write,
        mut each: impl FnMut(usize, &str, &mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let mut number = 0;
        loop {
            while let Some(line) = self.ready()? {
                // The line feed after a carriage return comes alone, and is no line.
                if std::mem::replace(&mut number, self.count) != self.count {
                    each(number, line.trim_end_matches(['\r', '\n']), out)?;
                }
            }
            // Whoever types a line, or drives the command through pipes, waits for the answer.
            out.flush()?;
            if !self.wait()? {
                return Ok(());
            }
        }
    }

    /// Waits for more input. False if it had ended already.
    fn wait(&mut self) -> Result<bool> {
        if self.is_finished {
            return Ok(false);
        }
        self.buffer.drain(..self.start);
        (self.searched, self.start) = (self.searched - self.start, 0);
        if self.searched > MAX_LINE_BYTES {
            let limit = MAX_LINE_BYTES >> 20;
            return Err(self.fault(&format!("the line is longer than the limit of {limit} MiB")));
        }
        let mut chunk = [0; CHUNK_BYTES];
        match self.reader.read(&mut chunk) {
            Ok(0) => self.is_finished = true,
            Ok(length) => self.buffer.extend(&chunk[..length]),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => {
                return Err(Failure::Other(format!("cannot read {}: {error}", self.name)));
            }
        }
        Ok(true)
    }

    /// The next line that has arrived whole, decoded.
    fn ready(&mut self) -> Result<Option<String>> {
        let Encoding { mark, line_feed, carriage_return } = *self.encoding;
        let mut units = self.buffer[self.searched..].chunks_exact(line_feed.len());
        let arrived = units.len();
        let found = units.position(|unit| unit == line_feed || unit == carriage_return);
        self.searched += found.map_or(arrived, |at| at + 1) * line_feed.len();
        if found.is_none() {
            if !self.is_finished || self.start == self.buffer.len() {
                return Ok(None);
            }
            self.searched = self.buffer.len();
        }
        let line = &self.buffer[self.start..self.searched];
        let text = decode(&[mark, line].concat())
            .map_err(|LineError { message, .. }| self.fault(&message))?;
        self.count += usize::from(!(self.is_after_return && line == line_feed));
        (self.is_after_return, self.start) = (line.ends_with(carriage_return), self.searched);
        Ok(Some(text))
    }

    fn fault(&self, message: &str) -> Failure {
        Failure::Other(format!("{}, line {}: {message}", self.name, self.count + 1))
    }
}
