"""The parsers and the reports of ``python -m sage_youngwalls``."""
