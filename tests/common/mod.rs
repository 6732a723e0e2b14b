//! What the tests that drive the binary share.
#![allow(dead_code, reason = "each test file uses a part")]

pub mod http;

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_ifc-rules");

/// A wall of brick, on lines 8 to 10 of a [`model`].
pub const BRICK_WALL: &str = "\
#1=IFCWALL('0000000000000000000001',$,'Wall',$,$,$,$,$,$);
#2=IFCMATERIAL('Brick',$,$);
#3=IFCRELASSOCIATESMATERIAL('0000000000000000000003',$,$,$,(#1),#2);";

/// An IFC4 file around some records; the first of them is on line 8.
pub fn model(records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
         FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

/// A feature with the code `TST001`, whose first step is on line 3.
pub fn feature(steps: &str) -> String {
    format!("Feature: TST001 - A test\nScenario: It holds\n{steps}\n")
}

/// The path of one of the project's samples.
pub fn sample(name: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(name).display().to_string()
}

/// A folder to run commands in, which starts empty.
pub struct Folder(tempfile::TempDir);

pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(BINARY);
        command.args(arguments).current_dir(self.0.path()).env_remove("RUST_LOG").env_remove("IFC_RULES_LANG");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        let output = self.command(arguments).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran { code: output.status.code().expect("an exit code"), out: text(output.stdout), err: text(output.stderr) }
    }

    /// The exit code and the JSON report of `check`.
    pub fn check(&self, arguments: &[&str]) -> (i32, Value) {
        let ran = self.run(&[&["check", "--format", "json"], arguments].concat());
        (ran.code, serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("no report: {}", ran.err)))
    }
}

/// The numbers of the instances that a rule of a JSON report flags.
pub fn flagged(rule: &Value) -> Vec<u64> {
    rule["findings"].as_array().unwrap().iter().filter_map(|finding| finding["instance"].as_u64()).collect()
}
