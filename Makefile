PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
WINE = WINEPREFIX="$(CURDIR)/build/wine/prefix" WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=" LC_ALL=C.UTF-8

.PHONY: demo test test-windows windows generated benchmark benchmark-app

demo: $(VENV)/.installed
	$(BIN)/sci-forms new build/demo/simulacro.xlsx --example --force
	$(BIN)/sci-forms pai build/demo/simulacro.xlsx -o build/demo/pai.pdf

test: $(VENV)/.installed-dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	node_modules/.bin/eslint --max-warnings 0 sci_forms/app/static benchmarks
	$(BIN)/pytest -n auto --ignore tests/windows

generated: $(VENV)/.installed-dev
	$(BIN)/python -m drafting

windows: $(VENV)/.installed-dev
	$(BIN)/python -m portable "$(or $(RUNTIME),$(error Name Python's embeddable zip: make windows RUNTIME=python-3.11.9-embed-amd64.zip))" dist/sci-forms-windows.zip

test-windows: $(VENV)/.installed-dev
	$(WINE) PYTHON="$(abspath $(BIN))/python" portable/wine.sh build/wine
	$(BIN)/python -m portable "$(or $(RUNTIME),build/wine/runtime.zip)" build/wine/only-for-tests.zip
	$(WINE) SCI_FORMS_PORTABLE=build/wine/only-for-tests.zip $(BIN)/pytest tests/windows

benchmark: $(VENV)/.installed build/peers/PyMuPDF build/peers/PyPDFForm build/peers/pdf-lib
	$(BIN)/python benchmarks/run.py

benchmark-app: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.app $(INCIDENTS)

build/peers/pdf-lib:
	npm install --no-package-lock --no-audit --no-fund --loglevel error --prefix $@ pdf-lib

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
