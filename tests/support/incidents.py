"""A small, sound, made-up incident for tests to alter."""

from pathlib import Path

import yaml

SMALL = Path(__file__).with_name("small.yaml")


def small():
    return yaml.load(SMALL.read_bytes(), yaml.BaseLoader)


def codes(findings):
    return [finding.code for finding in findings]
