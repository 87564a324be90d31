# Everything here runs in a virtual environment with passagemath, which the first target builds.
PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
PYTEST := $(BIN)/pytest -n auto --maxprocesses 4
DOCTESTED := sage_youngwalls README.rst doc/*.rst

export PATH := $(BIN):$(PATH)

.PHONY: demo test test-all pytest doctest lint doc benchmark install tools clean

demo: install
	@$(BIN)/python -m sage_youngwalls $(ARGS)

test: pytest doctest

test-all: tools doctest
	$(PYTEST)

pytest: install
	$(PYTEST) -m "not slow"

# Naming the kernel keeps the warning about a plain one out of the examples' output.
doctest: install
	SAGE_YOUNGWALLS_KERNEL=$$($(BIN)/python -c "import sage_youngwalls as y; print(y.active_kernel())") \
	$(BIN)/sage -t -p 2 --force-lib --environment=sage.all__sagemath_combinat $(DOCTESTED)

lint: tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

doc: tools
	$(BIN)/sphinx-build -W --keep-going -q -b html doc doc/_build/html

benchmark: tools
	$(BIN)/python -m sage_youngwalls.benchmark $(ARGS)

install: $(VENV)/with-test

tools: $(VENV)/with-tools

$(VENV)/with-test: EXTRAS := passagemath,test
$(VENV)/with-tools: EXTRAS := passagemath,test,slow-test,doc,gap,lint

# The install is editable, so only a change to what is compiled needs a new one.
COMPILED := $(shell find sage_youngwalls -name "*.pxd")
$(VENV)/with-test $(VENV)/with-tools: pyproject.toml setup.py $(COMPILED) $(COMPILED:.pxd=.py)
	@echo "Installing into $(VENV); this takes a few minutes."
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable ".[$(EXTRAS)]"
	touch $@

clean:
	rm -rf $(VENV) build dist doc/_build *.egg-info
	find sage_youngwalls \( -name "*.so" -o -name "built_from.*" \) -delete
