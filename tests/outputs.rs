//! Where reports go: whole or not at all, and never over an input.

mod common;

use std::fs;
use std::process::Stdio;

use common::{Folder, feature, model, sample};

const CHECK: [&str; 4] = ["check", "a.ifc", "--rules", "t.feature"];

fn folder(walls: usize) -> Folder {
    let walls = String::from_iter((1..=walls).map(|n| format!("#{n}=IFCWALL('{n}',$,$,$,$,$,$,$,$);\n")));
    Folder::new()
        .with("a.ifc", model(&walls))
        .with("t.feature", feature("Given an .IfcWall.\nThen .Tag. ^is not^ empty"))
}

fn names(folder: &Folder) -> Vec<String> {
    let entries = fs::read_dir(folder.path("")).unwrap();
    let mut names = Vec::from_iter(entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn one_run_writes_several_reports_by_their_extensions() {
    let folder = folder(1);
    let files = [
        ("r.txt", "text"),
        ("r.JSON", "json"),
        ("r.xml", "junit"),
        ("r.sarif.json", "sarif"),
        ("r.html", "html"),
        ("r.bcfzip", "bcf"),
        ("r.csv", "csv"),
        ("r.outcomes.json", "outcomes"),
    ];
    let outputs = Vec::from_iter(files.iter().flat_map(|(name, _)| ["-o", name]));
    let ran = folder.run(&[&CHECK[..], &outputs, &["-o", "-"]].concat());
    assert_eq!((ran.code, ran.out), (1, fs::read_to_string(folder.path("r.txt")).unwrap()));
    for (name, format) in files {
        let alone = folder.command(&[&CHECK[..], &["--format", format]].concat()).output().unwrap().stdout;
        assert!(fs::read(folder.path(name)).unwrap() == alone, "{name}");
    }
}

#[test]
fn outputs_that_make_no_sense_are_refused_before_any_is_written() {
    let folder = folder(1);
    for (flags, cause) in [
        (&["-o", "r.pdf"][..], "r.pdf: the extension names no format"),
        (&["-o", "./r.json"], "two reports would go there"),
        (&["-o", "r.html", "--format", "json"], "one --format for each --output"),
        (&["-o", "nowhere/r.html"], "nowhere/r.html: cannot be written"),
        (&["-o", "."], "it is a folder"),
    ] {
        let ran = folder.run(&[&CHECK[..], &["-o", "r.json"], flags].concat());
        assert!(ran.code == 2 && ran.err.contains(cause), "{}", ran.err);
        assert_eq!(names(&folder), ["a.ifc", "t.feature"]);
    }
}

#[test]
fn no_input_is_written_over_by_any_name() {
    let folder = folder(1)
        .with("pack.yaml", "format_version: 1\nfeatures: [t.feature]")
        .with("resources/names.csv", "Brick")
        .with("client.ids", fs::read(sample("house.ids")).unwrap())
        .with("old.json", r#"{"format_version": 1, "models": []}"#);
    fs::hard_link(folder.path("a.ifc"), folder.path("link")).unwrap();
    let check =
        ["check", ".", "--rules", "pack.yaml", "--ids", "client.ids", "--baseline", "old.json", "--format", "json"];
    for input in
        ["resources/../a.ifc", "link", "pack.yaml", "t.feature", "resources/names.csv", "client.ids", "old.json"]
    {
        let before = fs::read(folder.path(input)).unwrap();
        let ran = folder.run(&[&check[..], &["-o", input]].concat());
        assert!(ran.code == 2 && ran.err.contains("is an input"), "{input}: {}", ran.err);
        assert_eq!(fs::read(folder.path(input)).unwrap(), before);
    }
    let mut piped = folder.command(&["check", "-", "--format", "json", "-o", "a.ifc"]);
    let output = piped.stdin(fs::File::open(folder.path("a.ifc")).unwrap()).output().unwrap();
    assert!(String::from_utf8(output.stderr).unwrap().contains("is an input"));
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_exit_code() {
    let folder = folder(2000);
    for format in ["text", "json", "junit", "sarif", "html", "bcf", "csv", "outcomes"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(&[&CHECK[..], &["--format", format]].concat());
        let output = command.stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!(
            (output.status.code(), String::from_utf8(output.stderr).unwrap()),
            (Some(1), String::new()),
            "{format}"
        );
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::os::unix::process::ExitStatusExt;
    use std::process::Command;

    use super::*;

    /// A limit on the size of files stands in for a full disk.
    #[test]
    fn a_full_disk_leaves_every_earlier_report_as_it_was() {
        let folder = folder(2000).with("r.txt", "earlier").with("r.json", "earlier");
        let script = format!("ulimit -f 64; exec \"$0\" {} -o r.txt -o r.json", CHECK.join(" "));
        let output =
            Command::new("sh").args(["-c", &script, common::BINARY]).current_dir(folder.path("")).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8(output.stderr).unwrap().starts_with("error: r.json: cannot be written: "));
        assert_eq!(names(&folder), ["a.ifc", "r.json", "r.txt", "t.feature"]);
        assert_eq!(["r.txt", "r.json"].map(|name| fs::read_to_string(folder.path(name)).unwrap()), ["earlier"; 2]);
    }

    #[test]
    fn ctrl_c_while_writing_leaves_no_part_behind() {
        let folder = folder(30_000).with("r.json", "earlier");
        let others = Vec::from_iter((0..20).map(|number| format!("-o{number}.json")));
        let mut child = folder.command(&CHECK).args(others).args(["-o", "r.json"]).spawn().unwrap();
        let is_filling =
            |name: &String| name.ends_with(".part") && folder.path(name).metadata().is_ok_and(|draft| draft.len() > 0);
        while !names(&folder).iter().any(is_filling) {
            assert!(child.try_wait().unwrap().is_none(), "no draft was seen");
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(2));
        assert_eq!(names(&folder), ["a.ifc", "r.json", "t.feature"]);
        assert_eq!(fs::read_to_string(folder.path("r.json")).unwrap(), "earlier");
    }

    #[test]
    fn a_report_keeps_its_link_and_its_permissions() {
        let folder = folder(1).with("real.json", "earlier");
        fs::set_permissions(folder.path("real.json"), fs::Permissions::from_mode(0o640)).unwrap();
        symlink("real.json", folder.path("link.json")).unwrap();
        assert_eq!(folder.run(&[&CHECK[..], &["-o", "link.json", "-o", "new.json"]].concat()).code, 1);
        let mode = |name| folder.path(name).metadata().unwrap().permissions().mode() & 0o777;
        assert_eq!((mode("real.json"), mode("new.json")), (0o640, mode("a.ifc")));
        assert!(folder.path("link.json").is_symlink() && fs::read(folder.path("real.json")).unwrap().starts_with(b"{"));
    }

    #[test]
    fn a_pipe_is_written_to_and_not_replaced() {
        let ran = folder(1).run(&[&CHECK[..], &["--format", "json", "-o", "/dev/stdout"]].concat());
        assert!(ran.code == 1 && ran.out.starts_with(r#"{"format_version":1"#), "{}", ran.err);
    }
}
