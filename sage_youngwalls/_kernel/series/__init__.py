"""Weight multiplicities in the orthonormal coordinates of the classical root systems."""
