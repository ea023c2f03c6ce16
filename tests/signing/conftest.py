import pytest

import sci_forms
from tests.support import pki
from tests.support.incidents import small


@pytest.fixture(scope="session")
def keys(tmp_path_factory):
    return tmp_path_factory.mktemp("keys")


@pytest.fixture(scope="session")
def root(keys):
    return pki.root().cer(keys)


@pytest.fixture(scope="session")
def plan():
    return sci_forms.pai(small())


@pytest.fixture(scope="session")
def unified_plan():
    return sci_forms.pai(pki.unified())


@pytest.fixture(scope="session")
def approved(plan, keys):
    return pki.signed_by(plan, keys, pki.PREPARER, pki.COMMANDER)


@pytest.fixture
def verified(tmp_path):
    """Verifies a Document or bytes."""

    def verify(pdf, **options):
        path = tmp_path / "checked.pdf"
        path.write_bytes(getattr(pdf, "pdf", pdf))
        return sci_forms.verify(path, **options)

    return verify


@pytest.fixture
def refusal(keys):
    """The code of the error with which signing is refused."""

    def attempt(pdf, role="prepared", name="Pablo Muestra", **options):
        options = {"password": pki.PASSWORD} | options
        with pytest.raises(sci_forms.SciFormsError) as caught:
            sci_forms.sign(
                pdf, role=role, key=options.pop("key", None) or pki.person(name).pfx(keys), **options
            )
        (finding,) = caught.value.findings
        assert all(finding.text(lang) for lang in ("en", "es", "pt"))
        return finding.code

    return attempt
