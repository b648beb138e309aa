//! Makes the one choice between small and fast code: `cfg(small)`. It also notes a build with no optimisation.

fn main() {
    let is_set = |name: &str| std::env::var_os(name).is_some();
    let is_bare_metal = std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "none");
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(small, unoptimized)");
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimized");
    }
    if (is_bare_metal || is_set("CARGO_FEATURE_SMALL")) && !is_set("CARGO_FEATURE_FAST") {
        println!("cargo::rustc-cfg=small");
    }
}
