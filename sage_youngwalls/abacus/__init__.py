"""The abacus: beads and their moves, quotients, and two-colored partitions."""
