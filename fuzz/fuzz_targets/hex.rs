#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| gnss_codec_fuzz::run("hex", input));
