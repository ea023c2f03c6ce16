"""Help serves each guide whole, with nothing from the network."""

import re
from urllib.parse import unquote, urljoin

import pytest

from sci_forms.base.messages import LANGUAGES


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_picture_and_link_of_a_guide_is_served(officer, lang):
    officer.act("/language", lang=lang)
    answer = officer.get("/help", follow_redirects=True)
    contents, _, article = answer.text.partition('<div class="sheet guide"')[2].partition("<article")
    article = article.partition("</article>")[0]
    assert "<a>" not in article, "a link was made plain words, since it leads out of the manual"

    pictures = re.findall(r'<img src="([^"]+)" alt="[^"]+"', article)
    assert len(pictures) == article.count("<img") > 0
    for picture in pictures:
        with officer.get(urljoin(answer.request.path, picture)) as served:
            assert served.data.startswith(b"\x89PNG"), picture

    assert contents.count("<a ") == len(re.findall("<h[23]", article))
    for page, anchor in re.findall(r'<a href="([^"#]*)#?([^"]*)"', contents + article):
        linked = officer.get(urljoin(answer.request.path, page)) if page else answer
        assert linked.status_code == 200, page
        assert not anchor or f'id="{unquote(anchor)}"' in linked.text, anchor
