"""The abacus of the level 1 walls, and the bijections onto tuples of partitions."""
