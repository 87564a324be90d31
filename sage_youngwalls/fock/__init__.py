"""The Fock space, its bases and vectors, and its tables of decomposition numbers."""
