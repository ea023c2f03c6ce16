import pytest

import sci_forms
from tests.support import pki
from tests.support.incidents import small


@pytest.fixture
def folder(tmp_path):
    return sci_forms.archive(small(), tmp_path / "expediente").folder


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    """The small incident's PAI with one signature, and with both."""
    keys = tmp_path_factory.mktemp("signed")
    half = pki.signed_by(sci_forms.pai(small()), keys, pki.PREPARER)
    return half.save(keys / "half.pdf"), pki.signed_by(half, keys, pki.COMMANDER).save(keys / "whole.pdf")


@pytest.fixture(scope="session")
def root(tmp_path_factory):
    return pki.root().cer(tmp_path_factory.mktemp("root"))
