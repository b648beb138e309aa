//! Every command of `gnss-codec`, for a set with SkyTraq's messages.

fn main() -> std::process::ExitCode {
    gnss_codec::cli::main_for::<own_protocols::skytraq::Receiver>()
}
