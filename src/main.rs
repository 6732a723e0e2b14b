//! The `ifc-rules` command.

fn main() -> std::process::ExitCode {
    ifc_rules::cli::main()
}
