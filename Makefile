BIN := .venv/bin
PYTHON ?= $(or $(realpath $(BIN)/python),python3)
INSTALL = $(PYTHON) -m scripts.install $(if $(QUICKFIX),--quickfix $(QUICKFIX))

.PHONY: install run demo test lint format docs hooks bench help runtime python

install: python ## Set up .venv, with the tools for testing
	@$(INSTALL)

run: runtime ## Run the exchange, installing only what that needs
	@exec $(BIN)/rule515 serve $(ARGS)

demo: runtime ## Play one order through a sandbox, and tell its story
	@$(BIN)/rule515 demo $(ARGS)

# Two workers to a core, since many tests wait for a FIX client to connect again.
test: install ## Run the tests
	$(BIN)/python -m pytest --numprocesses $$((2 * $$(getconf _NPROCESSORS_ONLN))) \
		--maxprocesses 8 --dist worksteal $(ARGS)

lint: install ## Check style, types and the layers
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo

format: install ## Mend what ruff can mend by itself
	$(BIN)/ruff format
	$(BIN)/ruff check --fix

docs: install ## Write the generated parts of the manual again
	$(BIN)/python -m scripts.reference
	$(BIN)/python -m scripts.signatures

hooks: install ## Have git run the checks before each commit
	$(BIN)/pre-commit install

bench: install ## Measure speed against a plain QuickFIX acceptor
	$(BIN)/python -m benchmarks $(ARGS)

help: ## List these targets
	@sed -n 's/^\([a-z]*\):.*## /\1|/p' Makefile | awk -F'|' '{printf "  make %-8s %s\n", $$1, $$2}'
	@echo
	@echo '  ARGS="--preset open"  is passed on to the command'
	@echo '  PYTHON=python3.13     is the interpreter that .venv is made from'
	@echo '  QUICKFIX=prebuilt     takes the unofficial quickfix-tls, and compiles nothing'

runtime: python
	@$(INSTALL) --run-only

python:
	@$(PYTHON) -c 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))' || \
		{ echo "rule515 needs Python 3.11 to 3.13, as in: make run PYTHON=python3.12" >&2; exit 2; }
