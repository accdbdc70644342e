PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint wheel-test

demo: .venv/installed
	$(BIN)/xdgdict lookup "She plays the violin, and her brothers play football."

test: .venv/developing
	OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest -q -ra -n 2 --dist loadfile

lint: .venv/developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy

# A lookup and a request from the built wheel, in a new environment outside the checkout.
wheel-test: .venv/developing
	scripts/wheel-test $(BIN)/python

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[all]"
	touch $@

.venv/developing: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[all,dev]"
	touch $@ .venv/installed
