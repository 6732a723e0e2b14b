"""The service's page, in a browser."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest
from bcf import bcfxml
from playwright.sync_api import Browser, expect
from support import BINARY, SAMPLES

DROP = """async ([name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector("#drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture
def address() -> Iterator[str]:
    command = [BINARY, "serve", "--listen=127.0.0.1:0", "--rules=standard", "--rules=materials"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        yield server.stderr.readline().split()[-1]
        server.terminate()


def test_a_dropped_model_gives_findings_and_a_bcf(browser: Browser, address: str, tmp_path: Path) -> None:
    page, trouble = browser.new_page(), []
    page.on("pageerror", lambda error: trouble.append(error))
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("request", lambda own: own.url.startswith((address, "blob:", "data:")) or trouble.append(own.url))
    page.goto(address)
    for name in ("house.ifc", "house.ids"):
        page.evaluate(DROP, [name, (SAMPLES / name).read_text(encoding="utf-8")])
    page.get_by_label("standard").uncheck()
    page.get_by_role("button", name="Check", exact=True).click()
    findings = page.frame_locator("iframe").locator(".findings tbody")
    expect(findings).to_contain_text("MAT501", timeout=60_000)
    expect(findings).to_contain_text("IDS-house")
    with page.expect_download() as download:
        page.get_by_role("link", name="BCF").click()
    download.value.save_as(tmp_path / download.value.suggested_filename)
    project = bcfxml.load(tmp_path / "house.bcf")
    assert any(topic.topic.title.startswith("MAT501") for topic in project.topics.values())
    page.close()
    assert trouble == []


def test_the_page_and_its_report_follow_the_browser_s_language(browser: Browser, address: str) -> None:
    page, trouble = browser.new_page(locale="ja-JP"), []
    page.on("pageerror", lambda error: trouble.append(error))
    page.goto(address)
    page.evaluate(DROP, ["house.ifc", (SAMPLES / "house.ifc").read_text(encoding="utf-8")])
    page.evaluate(DROP, ["wrong.ids", "no XML"])
    page.get_by_role("button", name="チェック", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("IDSファイルではありません", timeout=60_000)
    page.get_by_role("button", name="wrong.idsを削除").click()
    page.get_by_role("button", name="チェック", exact=True).click()
    findings = page.frame_locator("iframe").locator(".findings")
    expect(findings.locator("tbody")).to_contain_text("材料がありません", timeout=60_000)
    expect(findings.get_by_role("status")).to_contain_text("件目")
    page.goto(f"{address}/?lang=en")
    expect(page.get_by_role("heading")).to_have_text("Check a model")
    page.close()
    assert trouble == []
