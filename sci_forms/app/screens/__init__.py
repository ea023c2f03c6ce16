"""The screens, in the order of the navigation. docs/app.md says how to add one."""

from collections.abc import Callable
from typing import NamedTuple

from flask import Blueprint

from sci_forms.app.screens import blanks, drill, guide, plan, read, start, verify
from sci_forms.base.findings import Place


class Screen(NamedTuple):
    """A blueprint named `x` has the view `x.show`, and its name is the message `app-x.title`."""

    blueprint: Blueprint
    # The address at which it shows a cell, given the names of the incident's files. Findings link to it.
    link_to_cell: Callable[[Place, list[str]], str | None] | None = None

    @property
    def name(self) -> str:
        return self.blueprint.name


SCREENS = (
    Screen(start.blueprint),
    Screen(plan.blueprint),
    Screen(read.blueprint, read.link_to_cell),
    Screen(blanks.blueprint),
    Screen(drill.blueprint),
    Screen(verify.blueprint),
    Screen(guide.blueprint),
)
