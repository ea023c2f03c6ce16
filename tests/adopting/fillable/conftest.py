import pytest

from tests.support.fillable import Fillable


@pytest.fixture
def form(tmp_path):
    return Fillable(tmp_path)
