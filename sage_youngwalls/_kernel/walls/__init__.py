"""Walls: their patterns, the signature rule, the action of the quantum group, and searches."""
