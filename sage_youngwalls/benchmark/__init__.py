"""The benchmark: ``python -m sage_youngwalls.benchmark``. It has no public names."""
