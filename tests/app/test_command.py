"""`sci-forms app`, from its start to its end."""

import os
import re
import signal
import subprocess
import sys
import threading
import webbrowser
from contextlib import contextmanager
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest

from sci_forms.app import server as serving
from sci_forms.app.server import Server
from tests.app.helpers import save_yaml


@contextmanager
def started(*arguments):
    command = [sys.executable, "-m", "sci_forms", "app", *arguments, "--no-browser", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, text=True, errors="replace") as process:
        try:
            lines = "".join(process.stdout.readline() for _ in range(3))
            yield process, re.search(r"http://127\.0\.0\.1:\d+/\S+", lines)[0]
        finally:
            process.kill()


def a_browser():
    return build_opener(ProxyHandler({}), HTTPCookieProcessor())


def test_it_makes_its_folder_and_ends_when_the_officer_quits(tmp_path):
    folder = tmp_path / "Documentos" / "Mis incidentes"
    with started(folder, "--lang", "pt") as (process, address):
        browser, origin = a_browser(), address.partition("/?")[0]
        with browser.open(address) as start:
            assert "Ainda não há nenhum incidente" in start.read().decode() and folder.is_dir()
        with browser.open(Request(f"{origin}/quit", b"", {"Origin": origin})) as goodbye:
            assert b"foi fechado" in goodbye.read()
        output, errors = process.communicate(timeout=60)
    assert (process.returncode, output, errors) == (0, "O sci-forms foi fechado.\n", "")


@pytest.mark.skipif(os.name == "nt", reason="sends a signal")
def test_a_file_opens_on_its_plan_and_ctrl_c_ends_it_quietly(folder):
    with started(save_yaml(folder / "a & ñ.yaml")) as (process, address):
        with a_browser().open(address) as plan:
            assert "<h1>a &amp; ñ</h1>" in plan.read().decode()
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == "" and process.returncode == 0


def test_the_browser_is_opened_at_the_printed_address(run, folder, monkeypatch):
    opened, is_open = [], threading.Event()
    monkeypatch.setattr(webbrowser, "open", lambda address: (opened.append(address), is_open.set()))
    monkeypatch.setattr(Server, "wait", lambda _: is_open.wait(60))
    output = run("app", folder, "--port", 0).stdout
    assert f"is at {opened[0]}\n" in output


def test_a_second_start_takes_another_port_unless_one_was_asked_for(server, run, folder, monkeypatch):
    monkeypatch.setattr(serving, "USUAL_PORT", server.gate.port)
    with Server(folder, None, "es") as second:
        assert second.gate.port != server.gate.port and second.gate.token != server.gate.token
    result = run("app", folder, "--port", server.gate.port, "--no-browser")
    assert result.exit_code == 1 and f"Port {server.gate.port} is in use" in result.stderr


@pytest.mark.parametrize(
    ("name", "code"),
    [("absent.xlsx", "file.missing"), ("a.docx", "read.unknown-kind"), ("a.docx/x", "file.unwritable")],
)
def test_a_path_that_cannot_be_worked_in_is_a_finding(run, folder, name, code):
    (folder / "a.docx").touch()
    result = run("app", folder / name, "--no-browser")
    assert result.exit_code == 1 and f"[{code}]" in result.stderr


def test_the_other_commands_load_nothing_of_the_apps():
    program = "import sys, sci_forms.cli as c; c.main(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stdout.split()
    assert b"sci_forms.cli.app" in loaded
    assert {b"sci_forms.app", b"flask", b"waitress", b"jinja2", b"markdown_it"}.isdisjoint(loaded)
