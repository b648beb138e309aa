//! The `gnss-codec` command, for the tests.

fn main() -> std::process::ExitCode {
    gnss_codec::cli::main()
}
