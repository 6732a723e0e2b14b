import typing

import ifc_rules
import pytest


def test_query_returns_the_result_that_its_types_describe(samples):
    result = ifc_rules.query(
        samples / "house.ifc",
        "IfcWall",
        where="[property 'IsExternal'] is true",
        show=["sum of Thickness of its layers", "Name"],
        by="property 'FireRating'",
    )
    row, group = result["rows"][0], result["groups"][0]
    assert row["values"] == [pytest.approx(0.3), "South wall"]
    assert (group["keys"], group["count"], group["totals"][0]) == (["REI 60"], 4, pytest.approx(1.2))
    for kind, value in ((ifc_rules.QueryResult, result), (ifc_rules.QueryRow, row), (ifc_rules.QueryGroup, group)):
        assert set(typing.get_type_hints(kind)) == set(value)


def test_without_columns_there_is_an_overview(samples):
    overview = ifc_rules.query(samples / "house.ifc", ["IfcWall", "IfcSlab"])["overview"]
    assert overview[0]["commonest"] == [{"value": "IfcWall", "count": 4}, {"value": "IfcSlab", "count": 2}]


def test_a_mistake_is_an_error_and_an_unreadable_model_is_a_problem(samples, tmp_path):
    with pytest.raises(ifc_rules.UsageError, match="IfcWall"):
        ifc_rules.query(samples / "house.ifc", "IfcWal")
    assert "missing.ifc" in ifc_rules.query(tmp_path / "missing.ifc")["problems"][0]
