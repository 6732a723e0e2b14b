"""The HTML report in a browser."""

import json
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import Browser, Page
from support import SAMPLES, SHARED, SPELT, check, hostile_model, model

TAGGED = "Feature: TST001 - Tags\nScenario: A\nGiven an .IfcWall.\nThen .Tag. ^is not^ empty"
HOUSE = [str(SAMPLES / "house.ifc"), "--rules=materials", f"--ids={SAMPLES / 'house.ids'}"]


def show(page: Page, folder: Path, *arguments: str) -> None:
    (folder / "t.feature").write_text(TAGGED)
    check(folder, *arguments, "--output=r.html", "--output=r.json")
    page.goto((folder / "r.html").as_uri())


def listed(page: Page) -> list[str]:
    return page.locator(".findings tbody td:nth-child(2) b").all_inner_texts()


def count(page: Page) -> str:
    return page.get_by_role("status").inner_text()


def fits(page: Page) -> bool:
    page.set_viewport_size({"width": 360, "height": 700})
    return bool(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))


def test_the_verdict_and_each_rule_show_without_scripts(browser: Browser, tmp_path: Path) -> None:
    page = browser.new_page(java_script_enabled=False)
    show(page, tmp_path, *HOUSE)
    assert page.locator(".word").inner_text() == "Failed"
    rule = page.locator(".rule", has_text="MAT501").inner_text()
    assert all(text in rule for text in ["12 of 13 pass", "92%", "Why", "Assign a material"])
    assert page.locator(".chart li").count() == 2


def test_findings_can_be_narrowed_to_a_clause(page: Page, tmp_path: Path) -> None:
    walls = f"#1=IFCWALLSTANDARDCASE('{1:022}',$,'A',$,$,$,$,$,$);#2=IFCWALL('{2:022}',$,'B',$,$,$,$,$,.USERDEFINED.);"
    (tmp_path / "a.ifc").write_text(model(walls))
    show(page, tmp_path, "a.ifc", "--select=SCH")
    assert listed(page) == ["A", "B"]
    page.locator("[name=clause]").select_option("IfcWall.CorrectPredefinedType")
    assert listed(page) == ["B"] and fits(page)
    show(page, tmp_path, *HOUSE)
    assert page.locator("[name=clause]").count() == 0


@pytest.mark.parametrize(
    ("field", "value", "names"),
    [
        ("status", "error", ["Roof deck"]),
        ("rule", "MAT501", ["Front door"]),
        ("entity", "IfcSlab", ["Roof deck", "Cross-laminated spruce"]),
        ("search", "FRONT d", ["Front door"]),
        ("search", "2yh$EZlugVZugoTSGAiaTN", ["Roof deck", "Cross-laminated spruce"]),
        ("search", "#212", ["Front door"]),
        ("search", "nothing like it", []),
    ],
)
def test_filters(page: Page, tmp_path: Path, field: str, value: str, names: list[str]) -> None:
    show(page, tmp_path, *HOUSE)
    control = page.locator(f"[name={field}]")
    control.fill(value) if field == "search" else control.select_option(value)
    assert listed(page) == names
    page.get_by_role("button", name="Clear").click()
    assert count(page) == "1–3 of 3"


def test_the_keyboard_leads_from_a_rule_to_its_findings_and_their_source(page: Page, tmp_path: Path) -> None:
    show(page, tmp_path, *HOUSE)
    for _ in range(20):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.dataset.rule") == "MAT501":
            break
    page.keyboard.press("Enter")
    assert listed(page) == ["Front door"]
    assert page.locator(".source").inner_text().startswith("line 219 #212=IFCDOOR('1wpEOh")
    page.keyboard.press("Tab")
    page.keyboard.type("roof")
    assert count(page) == "No finding matches."


def test_layers_are_drawn_to_one_scale(page: Page, tmp_path: Path) -> None:
    show(page, tmp_path, *HOUSE)
    layers = page.locator(".layers span").evaluate_all(
        "all => all.map(s => [s.title, s.getBoundingClientRect().width])"
    )
    sizes = [(float(title.split()[-2]), width) for title, width in layers]
    millimetres, pixels = max(sizes)
    assert len({size for size, _ in sizes}) > 2
    assert all(width == pytest.approx(size * pixels / millimetres, abs=0.1) for size, width in sizes)


def test_names_stay_text(page: Page, tmp_path: Path) -> None:
    (tmp_path / "a.ifc").write_text(hostile_model())
    show(page, tmp_path, "a.ifc", "--rules=t.feature")
    assert listed(page) == [SPELT, "<b>raw</b>"]
    for place in [".facts dd", "figcaption b", ".stock b"]:
        assert page.locator(place).first.inner_text() == SPELT
    assert page.locator(".layers span").get_attribute("title") == f"{SPELT}, 200 mm"
    page.locator("[name=storey]").select_option(SPELT)
    assert listed(page) == [SPELT]
    assert page.locator("img").count() == 0 and fits(page)


def test_a_hundred_thousand_findings_are_paged_and_searched(page: Page, tmp_path: Path) -> None:
    walls = (f"#{n}=IFCWALL('{n:022}',$,'Wall {n}',$,$,$,$,$,$);" for n in range(1, 100_001))
    (tmp_path / "a.ifc").write_text(model("\n".join(walls)))
    show(page, tmp_path, "a.ifc", "--rules=t.feature")
    assert count(page) == "1–25 of 100,000"
    page.locator("[name=search]").fill("wall 51")
    page.get_by_role("button", name="Next").press("Enter")
    assert (count(page), listed(page)[0]) == ("26–50 of 1,111", "Wall 5114")


def test_each_of_many_models_has_its_own_findings_and_a_baseline_filter(page: Page, tmp_path: Path) -> None:
    def walls(*names: str) -> str:
        return model("".join(f"#{n}=IFCWALL('{name}',$,'{name}',$,$,$,$,$,$);" for n, name in enumerate(names, 1)))

    (tmp_path / "a.ifc").write_text(walls("kept", "repaired"))
    (tmp_path / "b.ifc").write_text(walls("other"))
    (tmp_path / "t.feature").write_text(TAGGED)
    check(tmp_path, "a.ifc", "b.ifc", "--rules=t.feature", "--output=old.json")
    (tmp_path / "a.ifc").write_text(walls("added", "kept"))
    show(page, tmp_path, "a.ifc", "b.ifc", "missing.ifc", "--rules=t.feature", "--baseline=old.json")
    assert page.locator(".overview .badge").all_inner_texts() == ["Failed", "Failed", "Cannot be read"]
    assert listed(page) == ["added", "kept", "repaired", "other"]
    page.locator("#model-1 [name=age]").select_option("New")
    assert listed(page) == ["added", "other"] and fits(page)


def test_print_has_the_passed_rules_and_the_findings_but_no_controls(page: Page, tmp_path: Path) -> None:
    show(page, tmp_path, *HOUSE, "--rules=standard")
    page.pdf(path=tmp_path / "r.pdf", format="A4")
    text = subprocess.run(["pdftotext", tmp_path / "r.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert all(part in text for part in ["Failed", "IDS-house-003", "Front door", "Build-ups"])
    assert "Previous" not in text


@pytest.mark.parametrize("path", sorted((SHARED / "corpus" / "models").glob("*.ifc")), ids=lambda path: path.stem)
def test_public_models(page: Page, tmp_path: Path, path: Path) -> None:
    show(page, tmp_path, str(path), "--rules=standard", "--rules=materials")
    rules = json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))["models"][0]["rules"]
    total = sum(rule["finding_count"] for rule in rules)
    assert page.locator(".rule").count() == len(rules) and fits(page)
    assert count(page).endswith(f" of {total:,}") if total else page.locator(".findings").count() == 0
