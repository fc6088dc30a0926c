PYTHON ?= $(shell python3.11 -V >/dev/null 2>&1 && echo python3.11 || echo python3)
VENV ?= .venv
BIN := $(VENV)/bin
# One process more than there are cores, since many tests wait for a server or a time limit.
PARALLEL := --dist worksteal -n $(shell expr $$(getconf _NPROCESSORS_ONLN) + 1)
QUICK := $(addprefix tests/,checks layout normaliser rules structure end_to_end/test_presentations.py)

.PHONY: install demo quick test lint schema

install: $(VENV)/.installed

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q loader
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

demo: install
	$(BIN)/statload load examples/yearbook.xlsx --db sqlite:///demo.db
	@$(BIN)/python -c "import loader; rows = loader.observations('sqlite:///demo.db'); \
	shown = rows[['indicator_path', 'territory_name', 'period', 'value', 'unit', 'cell']]; \
	print(); print(shown.iloc[:: max(len(rows) // 12, 1)].to_string(index=False, na_rep='', max_colwidth=70))"

# The stages from a page or a grid to its facts.
quick: $(VENV)/.installed-dev
	$(BIN)/python -m pytest $(PYTEST_ARGS) -m "not slow" $(QUICK)

test: $(VENV)/.installed-dev
	$(BIN)/python -m pytest $(PARALLEL) $(PYTEST_ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

schema: install
	$(BIN)/python -m loader.writer.ddl
	$(BIN)/python -m loader.rules > schema/rules.schema.json
	$(BIN)/python -m loader.project > schema/config.schema.json
	$(BIN)/python -m loader.mapping > schema/mapping.schema.json
	$(BIN)/python -m loader.mapping.corrections > schema/corrections.schema.json
