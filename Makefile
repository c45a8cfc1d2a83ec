PYTHON ?= python3
BIN := .venv/bin
ifeq ($(OS),Windows_NT)
BIN := .venv/Scripts
endif

# Without cached bytecode, every process that a test starts would compile the whole product again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test audit lint messages manual screenshots bench wheel

demo: .venv/installed
	$(BIN)/mechexam demo

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist worksteal

audit: .venv/installed-dev
	$(BIN)/pytest -n auto --dist worksteal -m 'exhaustive or hypothesis' --hypothesis-profile thorough

messages: .venv/installed-dev
	$(BIN)/pybabel -q extract -F babel.ini mechexam templates/workbench -k N_plural:1,2 --no-location --sort-by-file --omit-header -o .venv/messages.pot
	$(BIN)/pybabel -q update -l es -i .venv/messages.pot -o mechexam/locale/es/mechexam.po --width 120 \
		--no-fuzzy-matching --ignore-obsolete --ignore-pot-creation-date

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

manual: .venv/installed-dev
	$(BIN)/mkdocs build

screenshots: .venv/installed-dev
	$(BIN)/python docs/tools/screenshots.py

bench: .venv/installed-dev
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python -m benchmarks.workbench
	$(BIN)/python benchmarks/practice_load.py
	$(BIN)/python benchmarks/hand_in_load.py
	$(BIN)/python -m benchmarks.report_simulation

wheel: .venv/installed-dev
	$(BIN)/python -m build --wheel --no-isolation

.venv/installed: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "mechexam needs Python 3.11 or later. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[scan]'
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[scan,dev]'
	touch $@
