# PYTHON    the interpreter that .venv is made from; by default, the one that it already has
# QUICKFIX  source (compiled once, then cached) or prebuilt (the unofficial quickfix-tls)
# ARGS      passed on to the command, as in: make run ARGS="--clock manual"
BIN := .venv/bin
PYTHON ?= $(or $(realpath $(BIN)/python),python3)

.PHONY: install run demo test lint bench

install:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "rule515 needs Python 3.11 or later, as in: make PYTHON=python3.12" >&2; exit 2; }
	@$(PYTHON) scripts/install.py $(if $(QUICKFIX),--quickfix $(QUICKFIX))

run: install
	@exec $(BIN)/rule515 serve $(ARGS)

demo: install
	@$(BIN)/rule515 demo $(ARGS)

test: install
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 8 --dist loadfile $(ARGS)

lint: install
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy

bench: install
	$(BIN)/python -m benchmarks $(ARGS)
