PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test generated benchmark benchmark-app

demo: $(VENV)/.installed
	$(BIN)/sci-forms new build/demo/simulacro.xlsx --example --force
	$(BIN)/sci-forms pai build/demo/simulacro.xlsx -o build/demo/pai.pdf

test: $(VENV)/.installed-dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	node_modules/.bin/eslint --max-warnings 0 sci_forms/app/static
	$(BIN)/pytest -n auto

generated: $(VENV)/.installed-dev
	$(BIN)/python -m drafting

benchmark: $(VENV)/.installed build/peers/PyMuPDF build/peers/PyPDFForm
	$(BIN)/python benchmarks/run.py $(foreach peer,PyMuPDF PyPDFForm,--peer $(peer)=build/peers/$(peer)/bin/python)

benchmark-app: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.app $(INCIDENTS)

# Peers are no dependencies, and pin other versions of pypdf, so each gets its own environment.
build/peers/%:
	$(PYTHON) -m venv $@
	$@/bin/pip install --quiet $*

node_modules/.installed: package.json
	npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel error
	touch $@

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	$(BIN)/python -m compileall -q sci_forms
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
