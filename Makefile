PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: site test quick lint catalogue showcase validation benchmark mutation

site: $(VENV)/.installed
	$(BIN)/sitegen build

# Compiled first: where Python may not keep bytecode, each of the many commands that tests start would compile it again.
# Files go to the workers in order. By default those with few tests would go last, and they are the slowest.
test: $(VENV)/.dev
	$(BIN)/python -m compileall -q sitegen
	$(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder

quick: $(VENV)/.dev
	$(BIN)/pytest -m "not slow" -n auto

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

catalogue: $(VENV)/.dev
	$(BIN)/python -m sitegen.locales.extract

showcase: $(VENV)/.data
	$(BIN)/python -m benchmarks.showcase
	$(BIN)/sitegen build showcase/sites -o showcase/output

validation: $(VENV)/.data
	$(BIN)/python -m benchmarks.validation

benchmark: $(VENV)/.dev $(VENV)-baseline/.installed
	$(BIN)/python -m benchmarks.speed $(VENV)-baseline/bin/python
	$(BIN)/python -m benchmarks.growth
	$(BIN)/python -m benchmarks.dispatch

mutation: $(VENV)/.dev
	$(BIN)/pip install --quiet "mutmut>=3.10,<4"
	rm -rf mutants
	$(BIN)/mutmut run
	$(BIN)/mutmut results

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.dev: $(VENV)/.data
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

# Of brightwind only its real mast is used.
$(VENV)/.data: $(VENV)/.installed
	$(BIN)/pip install --quiet --no-deps brightwind==2.7.0
	touch $@

# brightwind itself needs an older pandas, so it runs in an environment of its own.
$(VENV)-baseline/.installed:
	$(PYTHON) -m venv $(VENV)-baseline
	$(VENV)-baseline/bin/pip install --quiet brightwind==2.7.0
	touch $@
