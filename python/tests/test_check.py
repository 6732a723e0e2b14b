import shutil
import typing

import ifc_rules
import pytest


def test_check_returns_the_report_that_its_types_describe(samples):
    report = ifc_rules.check(samples / "house.ifc", rules="materials", ids=[samples / "house.ids"], ignore="MAT502")
    model = report["models"][0]
    failing = [rule for rule in model["rules"] if rule["findings"]]
    assert (model["status"], [rule["code"] for rule in failing]) == ("error", ["MAT501", "IDS-house-001"])
    kinds = (ifc_rules.Report, ifc_rules.ModelReport, ifc_rules.RuleReport, ifc_rules.Finding)
    for kind, value in zip(kinds, (report, model, failing[0], failing[0]["findings"][0]), strict=True):
        assert set(typing.get_type_hints(kind)) - kind.__optional_keys__ == set(value)


def test_a_usage_error_has_the_binary_s_message(samples):
    with pytest.raises(ifc_rules.UsageError, match="^no rule has the code 'XYZ'"):
        ifc_rules.check(samples / "house.ifc", select="XYZ")


def test_an_unreadable_model_is_a_report(tmp_path):
    assert ifc_rules.check(tmp_path / "missing.ifc")["models"][0]["status"] == "unreadable"


@pytest.mark.parametrize("name", ["--help", "-", "a b; touch $HOME `x`.ifc", "Wände.ifc"])
def test_a_name_is_only_ever_a_name(name, samples, tmp_path, monkeypatch):
    shutil.copy(samples / "house.ifc", tmp_path / name)
    monkeypatch.chdir(tmp_path)
    assert ifc_rules.check(name, select="MAT000")["models"][0]["status"] == "passed"
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_running_out_of_time_is_an_error(samples):
    with pytest.raises(ifc_rules.CheckError, match="did not finish"):
        ifc_rules.check(samples / "house.ifc", timeout=0)


def test_the_language_changes_the_words_and_not_the_status(samples):
    en, ja = (ifc_rules.check(samples / "house.ifc", select="MAT000", lang=lang)["models"][0] for lang in ("en", "ja"))
    assert en["status"] == ja["status"]
    assert (en["rules"][0]["title"], ja["rules"][0]["title"]) == ("Materials are assigned", "材料が割り当てられている")
