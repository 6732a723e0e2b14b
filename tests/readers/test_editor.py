"""The page of `edit`, in a browser."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page, expect
from support import BINARY, SAMPLES, hostile_model

START = "Feature: OWN001 - External walls are named for their side\nScenario: The name says north or south\n"


@contextmanager
def editor(browser: Browser, feature: Path, model: Path, locale: str = "en") -> Iterator[Page]:
    with subprocess.Popen([BINARY, "edit", feature, model], stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stderr.readline().split() if word.startswith("http"))
            page, trouble = browser.new_page(locale=locale, viewport={"width": 1366, "height": 768}), []
            page.on("pageerror", lambda error: trouble.append(error))
            page.on("dialog", lambda dialog: trouble.append(dialog.dismiss()))
            own = (address.split("#")[0], "blob:", "data:")
            page.on("request", lambda request: request.url.startswith(own) or trouble.append(request.url))
            page.goto(address)
            expect(page.locator("#text")).to_be_enabled()
            yield page
            page.close()
            assert trouble == []
        finally:
            server.terminate()


def test_an_author_corrects_a_name_saves_and_keeps_two_examples(browser: Browser, tmp_path: Path) -> None:
    feature = tmp_path / "OWN001.feature"
    with editor(browser, feature, SAMPLES / "house.ifc") as page:
        page.keyboard.type(f"{START}Given an .IfcWall.\nAnd [property 'IsExtrnal'] is true\n")
        page.keyboard.type("Then [Name] must start with 'North' or 'South'")
        expect(page.locator("#lines > div").nth(3)).to_contain_text("0 kept")
        expect(page.locator("#problems")).to_contain_text("have 'IsExternal'")

        page.keyboard.press("ArrowUp")
        page.keyboard.press("End")
        for _ in "'] is true":
            page.keyboard.press("ArrowLeft")
        page.keyboard.press("Control+Space")
        expect(page.get_by_role("listbox").get_by_role("option").first).to_contain_text("IsExternal")
        page.keyboard.press("Enter")
        expect(page.locator("#lines > div").nth(4)).to_contain_text("2 fail2 pass")
        page.keyboard.press("Control+s")
        expect(page.get_by_role("status")).to_have_text("saved")
        assert "[property 'IsExternal'] is true" in feature.read_text()

        for wall, kind in (("East wall", "fail"), ("South wall", "pass")):
            page.get_by_role("row", name=wall).get_by_role("checkbox").check()
            page.get_by_role("button", name="Keep ticked as an example").click()
            expect(page.get_by_role("status")).to_contain_text(f"{kind}-own001", timeout=60_000)
        expect(page.locator("canvas")).to_be_visible()
    assert len(list(tmp_path.iterdir())) == 3
    assert subprocess.run([BINARY, "test", tmp_path], check=False).returncode == 0


def test_a_change_by_another_editor_is_not_lost(browser: Browser, tmp_path: Path) -> None:
    feature = tmp_path / "a.feature"
    feature.write_text(START)
    with editor(browser, feature, SAMPLES / "house.ifc") as page:
        feature.write_text("# theirs\n")
        page.keyboard.type("# mine\n")
        page.keyboard.press("Control+s")
        page.get_by_role("button", name="Load the file").click()
        expect(page.locator("#text")).to_have_value("# theirs\n")
    assert feature.read_text() == "# theirs\n"


def test_a_new_file_starts_from_the_cookbook_in_japanese(browser: Browser, tmp_path: Path) -> None:
    with editor(browser, tmp_path / "ACM007.feature", SAMPLES / "house.ifc", "ja-JP") as page:
        page.get_by_label("クックブックのルールから始める").select_option(label="Storeys are numbered in order")
        expect(page.locator("#lines")).to_contain_text("Feature: ACM007 - Storeys are numbered in order")
        expect(page.locator("tbody")).to_contain_text("不合格")


def test_text_from_the_model_stays_text(browser: Browser, tmp_path: Path) -> None:
    (tmp_path / "m.ifc").write_text(hostile_model(), encoding="utf-8")
    (tmp_path / "a.feature").write_text(f"{START}Given an .IfcWall.\nThen [Name] must be 'x'\n")
    with editor(browser, tmp_path / "a.feature", tmp_path / "m.ifc") as page:
        expect(page.locator("tbody")).to_contain_text("<img src=x onerror=alert(1)>")
        expect(page.locator("img")).to_have_count(0)
