//! The service and its guards, each on a server of its own on loopback.
#![cfg(feature = "serve")]

mod common;

use std::io::{BufRead, BufReader, Lines, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStderr, Stdio};

use common::http::Answer;
use common::{BRICK_WALL, Folder, feature, model, sample};

struct Server {
    child: Child,
    address: String,
    log: Lines<BufReader<ChildStderr>>,
    folder: Folder,
}

impl Server {
    fn start(flags: &[&str]) -> Server {
        Server::with_token(flags, "")
    }

    fn with_token(flags: &[&str], token: &str) -> Server {
        let folder = Folder::new().with("resources/secret.csv", "name\nWall\n");
        let mut command = folder.command(&[&["serve", "-v", "--listen", "127.0.0.1:0"], flags].concat());
        let mut child = command.env("IFC_RULES_TOKEN", token).stderr(Stdio::piped()).spawn().unwrap();
        let mut log = BufReader::new(child.stderr.take().unwrap()).lines();
        let address =
            log.find_map(|line| Some(line.unwrap().strip_prefix("listening on http://")?.to_owned())).unwrap();
        Server { child, address, log, folder }
    }

    /// Sends the head of a request whose body is to have this length.
    fn open(&self, line: &str, headers: &str, length: usize) -> TcpStream {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let host = if headers.contains("Host:") { String::new() } else { format!("Host: {}\r\n", self.address) };
        write!(stream, "{line} HTTP/1.1\r\n{host}{headers}Connection: close\r\nContent-Length: {length}\r\n\r\n")
            .unwrap();
        stream
    }

    fn send(&self, line: &str, headers: &str, body: &[u8]) -> TcpStream {
        let mut stream = self.open(line, headers, body.len());
        stream.write_all(body).unwrap();
        stream
    }

    fn ask(&self, line: &str, headers: &str, body: impl AsRef<[u8]>) -> Answer {
        Answer::from(self.send(line, headers, body.as_ref()))
    }

    fn send_files(&self, query: &str, files: &[(&str, &str)]) -> TcpStream {
        let part = |(name, text): &(&str, &str)| {
            format!("--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"{name}\"\r\n\r\n{text}\r\n")
        };
        let body = files.iter().map(part).collect::<String>() + "--cut--\r\n";
        self.send(
            &format!("POST /v1/check?{query}"),
            "Content-Type: multipart/form-data; boundary=cut\r\n",
            body.as_bytes(),
        )
    }

    /// Starts a check that takes minutes, and waits until it runs.
    fn send_slow_check(&self) -> TcpStream {
        let walls = String::from_iter((1..30_000).map(|own| format!("#{own}=IFCWALL('',$,'{own}',$,$,$,$,$,$);")));
        let steps = "Given an .IfcWall.\nThen [count of all .IfcWall. where Name is not Name of the element] must be at least 1";
        let stream =
            self.send_files("packs=&ticket=slow", &[("m.ifc", &model(&walls)), ("a.feature", &feature(steps))]);
        while self.ask("GET /v1/progress/slow", "", "").json()["stage"] != "checking" {
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        stream
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[test]
fn an_answer_is_what_check_writes() {
    let (house, ids) =
        (std::fs::read_to_string(sample("house.ifc")).unwrap(), std::fs::read_to_string(sample("house.ids")).unwrap());
    let server = Server::start(&["--rules", "standard", "--rules", "materials"]);
    let folder = Folder::new().with("house.ifc", &house).with("house.ids", &ids);
    for format in ["json", "csv", "html"] {
        let local =
            folder.run(&["check", "house.ifc", "--rules", "materials", "--ids", "house.ids", "--format", format]).out;
        let files = [("C:/models/house.ifc", &*house), ("house.ids", &*ids)];
        let answer = Answer::from(server.send_files(&format!("format={format}&packs=materials"), &files));
        assert!(answer.body == local.as_bytes() && answer.head.contains("ifc-rules-status: error"), "{format}");
    }
    let damaged = server.ask("POST /v1/check?name=a.ifc", "", "not a model").json();
    assert_eq!([&damaged["models"][0]["path"], &damaged["models"][0]["status"]], ["a.ifc", "unreadable"]);
    assert_eq!(server.ask("GET /v1/rules", "", "").json()["packs"][1]["rules"][0]["code"], "MAT501");
    assert_eq!(server.ask("GET /v1/openapi.json", "", "").json()["openapi"], "3.1.0");
}

#[test]
fn a_mistake_is_answered_with_its_cause() {
    let (server, wall) = (Server::start(&[]), model(BRICK_WALL));
    for (line, body, status, cause) in [
        ("POST /v1/check?format=pdf", &*wall, 400, "'pdf' is no format"),
        ("POST /v1/check?formt=json", &wall, 400, "formt"),
        ("POST /v1/check?packs=../rules", &wall, 422, "no pack is called"),
        ("POST /v1/check?packs=", &wall, 422, "no rule is left"),
        ("POST /v1/check", "", 400, "there is no model"),
        ("GET /v1/check", "", 405, "method"),
        ("GET /etc", "", 404, "no such path"),
    ] {
        assert!(server.ask(line, "", body).is_refusal(status, cause), "{line}");
    }
    assert!(Answer::from(server.send_files("", &[("m.ifc", &wall), ("a.ids", "<ids")])).is_refusal(422, "a.ids"));
}

#[test]
fn a_small_rule_that_would_take_much_memory_is_refused() {
    let (server, wall) = (Server::start(&[]), model(BRICK_WALL));
    let ask = |rule: &str| Answer::from(server.send_files("packs=", &[("m.ifc", &wall), ("a.feature", rule)]));
    let patterns =
        |step: &str, count| feature(&format!("Given an .IfcWall.\n{}", format!("Then {step}\n").repeat(count)));
    let outline = format!(
        "Feature: TST001 - A\nScenario Outline: B\n{}Examples:\n{}",
        "Given an .IfcWall.\n".repeat(1000),
        "| a |\n".repeat(1000)
    );
    for rule in [patterns(r"[Name] must match '\w{1,900}'", 100), outline] {
        assert!(ask(&rule).is_refusal(422, "too much memory"));
    }
    assert_eq!(ask(&patterns(r"[Name] must match '\w{1,20}'", 3)).json()["models"][0]["status"], "passed");
}

#[test]
fn an_uploaded_rule_reads_no_file_of_the_server() {
    let server = Server::start(&[]);
    let outside = server.folder.path("resources/secret.csv").display().to_string();
    for table in ["secret.csv", "resources/secret.csv", &outside] {
        let rule = feature(&format!("Given an .IfcWall.\nThen [Name] must be in [column 'name' of '{table}']"));
        let files = [("m.ifc", &*model(BRICK_WALL)), ("./a.feature", &*rule)];
        assert_eq!(
            Answer::from(server.send_files("packs=", &files)).json()["models"][0]["status"],
            "undecided",
            "{table}"
        );
    }
}

#[test]
fn on_loopback_a_foreign_host_or_origin_is_refused_unless_a_proxy_brings_it_with_the_token() {
    for (token, by_proxy) in [("", 403), ("0123456789abcdef", 200)] {
        let server = Server::with_token(&[], token);
        let own = format!("Origin: http://{}\r\n", server.address);
        let proxy = "Host: example.com\r\nOrigin: https://example.com\r\nX-Forwarded-For: 192.0.2.1\r\n";
        for (headers, status) in [
            ("", 200),
            (&*own, 200),
            ("Host: localhost:1\r\n", 200),
            ("Host: localhost.example.com\r\n", 403),
            ("Origin: http://example.com\r\n", 403),
            ("Origin: null\r\n", 403),
            (proxy, by_proxy),
        ] {
            let headers = format!("{headers}Authorization: Bearer {token}\r\n");
            assert_eq!(server.ask("GET /v1/rules", &headers, "").status, status, "{headers}");
        }
        assert_ne!(server.ask("GET /v1/rules", proxy, "").status, 200);
    }
}

#[test]
fn a_token_is_demanded_where_there_is_one_and_needed_off_loopback() {
    let server = Server::with_token(&[], "0123456789abcdef");
    let status = |line, token: &str| server.ask(line, &format!("Authorization: Bearer {token}\r\n"), "").status;
    assert_eq!(
        ["", "0123456789abcdeX", "0123456789abcdef"].map(|token| status("GET /v1/rules", token)),
        [401, 401, 200]
    );
    assert_eq!(["POST /v1/check", "GET /healthz"].map(|line| status(line, "")), [401, 200]);
    let refused =
        Folder::new().command(&["serve", "--listen", "0.0.0.0:0"]).env_remove("IFC_RULES_TOKEN").output().unwrap();
    assert!(refused.status.code() == Some(2) && String::from_utf8_lossy(&refused.stderr).contains("IFC_RULES_TOKEN"));
}

#[test]
fn what_is_too_large_is_refused_at_once_also_when_it_is_packed() {
    let server = Server::start(&["--max-upload", "1"]);
    assert!(server.ask("POST /v1/check", "", vec![b' '; 3_000_000]).is_refusal(413, "1 MB"));
    let mut line = String::new();
    BufReader::new(server.open("POST /v1/check", "", 1 << 40)).read_line(&mut line).unwrap();
    assert!(line.contains("413"), "{line}");
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&vec![b' '; 3_000_000]).unwrap();
    assert!(server.ask("POST /v1/check", "", packed.finish().unwrap()).is_refusal(413, "unpacked"));
}

#[test]
fn a_slow_client_holds_its_bytes_for_a_while_and_no_worker() {
    let server =
        Server::start(&["--max-upload", "1", "--max-in-flight", "1", "--max-checks", "1", "--upload-timeout", "3"]);
    let mut slow = server.open("POST /v1/check", "", 900_000);
    slow.write_all(&vec![b' '; 800_000]).unwrap();
    std::thread::sleep(std::time::Duration::from_millis(500));
    let crowded = server.ask("POST /v1/check", "", vec![b' '; 500_000]);
    assert!(crowded.is_refusal(503, "bytes") && crowded.head.contains("retry-after"));
    assert_eq!(server.ask("POST /v1/check?select=MAT", "", model(BRICK_WALL)).status, 200);
    assert!(Answer::from(slow).is_refusal(408, "too slow"));
    assert_eq!(server.ask("POST /v1/check", "", vec![b' '; 500_000]).status, 200);
}

#[test]
fn a_client_that_never_ends_its_headers_loses_its_connection_to_the_next() {
    let server = Server::start(&["--max-connections", "2", "--upload-timeout", "1"]);
    let [silent, mut trickling] = [(); 2].map(|()| TcpStream::connect(&server.address).unwrap());
    let next = server.send("GET /healthz", "", b"");
    trickling.write_all(b"GET / HTTP/1.1\r\nA: ").unwrap();
    while trickling.write_all(b"a").is_ok() {
        std::thread::sleep(std::time::Duration::from_millis(100));
    }
    assert_eq!(((&silent).read(&mut [0]).unwrap(), Answer::from(next).status), (0, 200));
}

#[test]
fn an_answer_that_is_not_read_counts_as_in_flight_for_a_while() {
    let server = Server::start(&["--max-upload", "2", "--max-in-flight", "2", "--upload-timeout", "3"]);
    let walls = String::from_iter((1..5000).map(|own| format!("#{own}=IFCWALL('',$,'a',$,$,$,$,$,$);")));
    // Far more than the system's buffers take.
    let rule = feature(&format!("Given an .IfcWall.\nThen .Name. ^is^ '{}'", "b".repeat(200)))
        .replace("Scenario: ", &format!("Scenario: {}", "c".repeat(5000)));
    let mut slow = server.send_files("packs=", &[("m.ifc", &model(&walls)), ("a.feature", &rule)]);
    slow.read_exact(&mut [0]).unwrap();
    let next = || server.ask("POST /v1/check?select=MAT", "", model(BRICK_WALL)).status;
    assert_eq!(next(), 503);
    while next() == 503 {
        std::thread::sleep(std::time::Duration::from_millis(200));
    }
    let mut rest = Vec::new();
    _ = slow.read_to_end(&mut rest);
    assert!(rest.len() < 5000 * 5000, "{}", rest.len());
}

#[test]
fn a_client_that_leaves_gives_its_turn_to_the_next() {
    let mut server = Server::start(&["--max-checks", "1", "--max-waiting", "0"]);
    let slow = server.send_slow_check();
    assert!(server.ask("POST /v1/check", "", model(BRICK_WALL)).is_refusal(503, "checks"));
    drop(slow);
    assert!(server.log.find(|line| line.as_ref().unwrap().contains("answered")).unwrap().unwrap().contains("true"));
}

#[cfg(unix)]
#[test]
fn a_running_check_ends_at_its_time_limit_although_the_server_is_told_to_end() {
    let mut server = Server::start(&["--time-limit", "3"]);
    let slow = server.send_slow_check();
    std::process::Command::new("kill").arg(server.child.id().to_string()).status().unwrap();
    let rule = &Answer::from(slow).json()["models"][0]["rules"][0];
    assert!(rule["status"] == "undecided" && rule["reason"].as_str().unwrap().contains("deadline"), "{rule}");
    assert!(server.child.wait().unwrap().success());
}

#[test]
fn each_request_has_its_own_language() {
    let server = Server::start(&["--lang", "ja"]);
    let title = |query: &str| {
        let report = server.ask(&format!("POST /v1/check?select=ALB000{query}"), "", model(BRICK_WALL)).json();
        let listed = &server.ask(&format!("GET /v1/rules?{query}"), "", "").json()["packs"][0]["rules"];
        let listed = listed.as_array().unwrap().iter().find(|rule| rule["code"] == "ALB000").unwrap();
        assert_eq!(report["models"][0]["rules"][0]["title"], listed["title"]);
        listed["title"].as_str().unwrap().to_owned()
    };
    let [ja, en] = ["線形にレイアウトがある", "Alignments have layouts"];
    assert_eq!(["", "&lang=en", "&lang=ja"].map(title), [ja, en, ja]);
    assert!(server.ask("POST /v1/check?lang=xx", "", "").is_refusal(400, "'xx' is no language"));
    assert!(server.ask("POST /v1/check", "", "").is_refusal(400, "モデルがありません"));
    let page = |accepted| String::from_utf8(server.ask("GET /", &format!("Accept-Language: {accepted}\r\n"), "").body);
    assert!(page("en-GB").unwrap().contains("Check a model") && page("xx").unwrap().contains("モデルのチェック"));
}

#[test]
fn a_client_that_sends_all_of_a_large_upload_first_can_read_its_refusal() {
    let (server, large) = (Server::with_token(&[], "0123456789abcdef"), vec![b' '; 30 << 20]);
    let token = "Authorization: Bearer 0123456789abcdef\r\n";
    for (line, headers, status) in
        [("POST /v1/check", "", 401), ("POST /v1/chek", token, 404), ("POST /v1/check?a=b", token, 400)]
    {
        assert_eq!(server.ask(line, headers, &large).status, status);
    }
}

#[test]
fn headers_have_any_letter_case_and_file_names_any_encoding() {
    let (server, wall) = (Server::with_token(&[], "0123456789abcdef"), model(BRICK_WALL));
    let headers = "authorization: bearer  0123456789abcdef\r\ncontent-type: Multipart/Form-Data; Boundary=Xy\r\n";
    let part = |name: &[u8]| {
        [b"--Xy\r\ncontent-disposition: form-data; name=m; ", name, b"\r\n\r\n", wall.as_bytes(), b"\r\n"].concat()
    };
    let body =
        [part(b"filename=\"Geb\xE4ude.ifc\""), part(b"filename*=UTF-8''%E5%A3%81.ifc"), b"--Xy--\r\n".into()].concat();
    let report = server.ask("POST /v1/check?select=SYN", headers, body).json();
    let models = report["models"].as_array().unwrap().iter();
    let found =
        Vec::from_iter(models.map(|model| [&model["path"], &model["status"]].map(|text| text.as_str().unwrap())));
    assert_eq!(found, [["Gebäude.ifc", "passed"], ["壁.ifc", "passed"]]);
}
