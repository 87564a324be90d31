"""Tuples of walls at any level, and the diagrams of type C: the crystals with no abacus."""
