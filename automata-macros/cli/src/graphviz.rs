//! Runs Graphviz's `dot`.

use std::io::{self, ErrorKind, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

/// Nobody can read a picture with more arrows, so it is not worth the wait.
const MAX_ARROWS: usize = 2000;

/// A tangle of 500 arrows can take Graphviz minutes, while a tree of as many takes a moment.
const MAX_TIME: Duration = Duration::from_secs(30);

/// The SVG of a picture, or why there is none.
pub fn draw(dot: &str) -> Result<String, String> {
    let arrows = dot.lines().filter(|line| line.contains(" -> ")).count();
    if arrows > MAX_ARROWS {
        return Err(format!("it has {arrows} arrows, past the limit of {MAX_ARROWS}"));
    }
    run(Command::new("dot").arg("-Tsvg"), dot, MAX_TIME).map_err(|error| match error.kind() {
        ErrorKind::NotFound => "Graphviz is not installed: there is no `dot` to run".into(),
        _ => format!("Graphviz failed: {error}"),
    })
}

/// What a program prints for an input.
fn run(program: &mut Command, input: &str, limit: Duration) -> io::Result<String> {
    let mut child =
        program.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
    let (mut output, mut complaints) = (String::new(), String::new());
    // A pipe that breaks means that the program has failed, and its status says so.
    let status = thread::scope(|scope| {
        scope.spawn(|| stdin.map(|mut pipe| pipe.write_all(input.as_bytes())));
        scope.spawn(|| stdout.map(|mut pipe| pipe.read_to_string(&mut output)));
        scope.spawn(|| stderr.map(|mut pipe| pipe.read_to_string(&mut complaints)));
        wait(&mut child, limit)
    })?;
    if !status.success() {
        let complaint = complaints.lines().next().unwrap_or_default();
        return Err(io::Error::other(format!("{complaint} ({status})").trim()));
    }
    Ok(output)
}

fn wait(child: &mut Child, limit: Duration) -> io::Result<ExitStatus> {
    let start = Instant::now();
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        thread::sleep(Duration::from_millis(5));
    }
    child.kill()?;
    child.wait()?;
    Err(io::Error::other(format!("it found no layout within {limit:?}")))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_program_answers_fails_or_is_stopped() {
        let long = "digraph {}\n".repeat(100_000);
        assert!(run(&mut Command::new("cat"), &long, MAX_TIME).unwrap() == long);
        let failed = run(Command::new("sh").args(["-c", "echo bad >&2; exit 3"]), &long, MAX_TIME);
        assert_eq!(failed.unwrap_err().to_string(), "bad (exit status: 3)");
        let stopped = run(Command::new("sleep").arg("600"), &long, Duration::from_millis(10));
        assert_eq!(stopped.unwrap_err().to_string(), "it found no layout within 10ms");
    }
}
