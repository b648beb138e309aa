//! Makes the one choice between small and fast code: `cfg(small)`.

fn main() {
    let is_set = |name: &str| std::env::var_os(name).is_some();
    let is_bare_metal = std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(small)");
    if (is_bare_metal || is_set("CARGO_FEATURE_SMALL")) && !is_set("CARGO_FEATURE_FAST") {
        println!("cargo::rustc-cfg=small");
    }
}
