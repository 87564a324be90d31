"""
One object of every kind that can be saved.

``samples/format-1`` holds these as the first release wrote them. Never write those files again:
they stand for what users have stored.
"""

from sage_youngwalls import (
    ProperYoungWalls,
    ReducedYoungWalls,
    TwoColoredPartition,
    YoungWallFockSpace,
)


def saved_objects():
    Z, B = ProperYoungWalls("B3~", 3), ReducedYoungWalls("A5^2", 1)
    F = YoungWallFockSpace("A2^2")
    Y = Z([8, 6, 5, -3, -3, 1])
    W = Z.weight_space(Y.weight(), 1)
    return {
        "proper walls": Z,
        "reduced walls": B,
        "wall": Y,
        "reduced wall": B([8, -5, -5, 4, 1]),
        "generators": Z.module_generators,
        "component": B.graded_component(4),
        "weight space": W,
        "reduced weight space": B.weight_space(depth=2),
        "empty weight space": Z.weight_space(Z.Lambda()[0]),
        "quotient": Y.quotient(),
        "quotients": W.bijection().codomain(),
        "bijection": W.bijection(),
        "inverse": W.bijection().inverse(),
        "Weyl action": W.weyl_action([0, 2]),
        "shift": Z.shift([2, 1]),
        "decomposition": Z.decomposition(),
        "pair": Z.decomposition()([9, 1]),
        "isomorphism": B.isomorphism(B),
        "column": B.column_crystal()(-5),
        "column isomorphism": B.column_crystal().isomorphism(),
        "abacus": Y.abacus(),
        "type A abacus": ProperYoungWalls("A3~")([6, 5, 3, 1]).abacus(5),
        "runner": Y.abacus().runners()[2],
        "move": Y.abacus().moves()[0],
        "two-colored partition": TwoColoredPartition([-3, 2, -1]),
        "formula": ProperYoungWalls("B3~").string_function_formula(),
        "figure": Y.bijection_figure(),
        "graph": B.crystal_graph(2),
        "Fock space": F,
        "natural basis": F.natural(),
        "natural vector": F[3, 3].e(0) - 2**70 * F[()],
        "canonical vector": F.q() * F.canonical()[3, 3, 3, 1],
        "table": F.decomposition_table(depth=2),
    }
