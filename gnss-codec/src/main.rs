//! The `gnss-codec` command.

fn main() -> std::process::ExitCode {
    gnss_codec::cli::main()
}
