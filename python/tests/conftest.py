"""These tests run against the installed wheel."""

from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).resolve().parents[2] / "samples"
