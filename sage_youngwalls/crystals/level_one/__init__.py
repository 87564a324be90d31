"""The level 1 crystals of Kang and Kwon, which alone have an abacus, cores and shifts."""
