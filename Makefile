PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test generated

demo: $(VENV)/.installed
	$(BIN)/sci-forms new build/demo/simulacro.xlsx --example --force
	$(BIN)/sci-forms pai build/demo/simulacro.xlsx -o build/demo/pai.pdf

test: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto

generated: $(VENV)/.installed-dev
	$(BIN)/python -m sci_forms.drafting

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
