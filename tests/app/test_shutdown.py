"""The server ends in order, whatever its loop is doing."""

import time

from sci_forms.app.server import Server


def test_it_ends_although_its_loop_wakes_just_before_it_is_told_to(tmp_path, monkeypatch):
    with Server(tmp_path, 0, "es") as server:
        trigger = server._waitress.trigger
        wake = trigger._physical_pull

        def after_another_wake():
            wake()
            time.sleep(0.2)
            wake()

        monkeypatch.setattr(trigger, "_physical_pull", after_another_wake)
    assert not server._thread.is_alive()
