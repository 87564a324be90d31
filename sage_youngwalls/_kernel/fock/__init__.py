"""Vectors of Laurent polynomials, the canonical basis, and its files."""
