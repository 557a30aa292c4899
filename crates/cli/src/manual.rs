//! Shell completions and the manual page, both written from the flags.

use clap::CommandFactory;
use clap_mangen::Man;

use crate::options::Options;

/// The script or the page, if one was asked for.
pub(crate) fn requested(options: &Options) -> Option<String> {
    let mut command = Options::command();
    let mut text = Vec::new();
    if let Some(shell) = options.completions {
        clap_complete::generate(shell, &mut command, env!("CARGO_BIN_NAME"), &mut text);
    } else if options.manual {
        Man::new(command).render(&mut text).expect("writing to memory cannot fail");
    } else {
        return None;
    }
    Some(String::from_utf8_lossy(&text).into_owned())
}
