"""Decomposition numbers of algebras: their own labels on the blocks of a Fock space."""
