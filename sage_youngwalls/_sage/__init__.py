"""Plumbing for Sage that knows no walls: start-up, input, lazy sets, maps and base classes."""
