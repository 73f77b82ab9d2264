PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test sweep valleys benchmark sample

example: .venv/.run
	$(BIN)/trailbridge build examples/tokre-ghat.toml

test: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -n 2 --dist loadfile

# An install from git, every template, long walks of cached edits, and 200 seeded random bridges of each standard, each built and linted.
sweep: .venv/.dev
	INSTALL_FROM=git $(BIN)/pytest -q tests/manual/test_install.py
	WHOLE_LIBRARY=1 $(BIN)/pytest -q tests/publish/test_catalogue.py tests/publish/test_against_ezdxf.py
	CACHE_EDITS=15 $(BIN)/pytest -q tests/publish/test_cache.py
	$(BIN)/python tests/standards/sweep.py sstb 200
	$(BIN)/python tests/standards/sweep.py b2p 200
	$(BIN)/python tests/standards/sweep.py taplejung 200
	$(BIN)/python tests/standards/sweep.py rod-suspension 200

# 200 seeded valleys, each placed and then searched again, coarsely and independently.
valleys: .venv/.dev
	$(BIN)/python tests/standards/valleys.py 200

benchmark: .venv/.dev
	$(BIN)/python benchmarks/build_speed.py
	$(BIN)/python benchmarks/siting_speed.py
	$(BIN)/python benchmarks/schedule_speed.py
	$(BIN)/python benchmarks/drag_speed.py

# Refreshes the committed sample set and the manual's pictures, and its pages of reference.
sample: example .venv/.dev
	$(BIN)/python docs/make_sample.py
	$(BIN)/python docs/make_reference.py
	$(BIN)/python docs/make_screenshots.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
