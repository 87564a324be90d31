"""String functions against published tables, Sage, and the paper's closed forms."""

from collections import Counter

import pytest
from cases import fundamental, random_word, walls_up_to
from sage.combinat.crystals.littelmann_path import CrystalOfLSPaths
from sage.combinat.root_system.integrable_representations import IntegrableRepresentation
from sage.misc.misc_c import prod
from sage.rings.laurent_series_ring import LaurentSeriesRing
from sage.rings.rational_field import QQ

from sage_youngwalls import ProperYoungWalls, ReducedYoungWalls

A000712 = [1, 2, 5, 10, 20, 36, 65, 110, 185, 300]
OEIS = [
    (["A", 2, 1], A000712),
    (["A", 4, 2], A000712),
    (["D", 4, 1], [1, 4, 14, 40, 105, 252, 574, 1240, 2580]),  # A023003
    (["D", 3, 2], [1, 1, 3, 4, 9, 12, 23, 31, 54, 73]),  # A002513
]


def is_d_twisted(case):
    return case[0][::2] == ("D", 2)


@pytest.mark.parametrize(("cartan_type", "row"), OEIS)
def test_oeis(cartan_type, row):
    series = ReducedYoungWalls(cartan_type).string_function(prec=len(row))
    assert (series.list(), series.prec()) == (row, len(row))


def test_against_sage(case, B):
    if is_d_twisted(case):
        # IntegrableRepresentation fails in this type, so count paths.
        paths = CrystalOfLSPaths(fundamental(B, "weight_space"))
        graph = paths.digraph(depth=4 * len(B.index_set()))
        counts = Counter(frozenset(dict(path.weight()).items()) for path in graph)
        for Y in walls_up_to(B, 4 * len(B.index_set())):
            assert B.multiplicity(Y.weight()) == counts[frozenset(dict(Y.weight()).items())]
        return
    module = IntegrableRepresentation(B.highest_weight())
    assert set(B.maximal_weights()) == set(module.dominant_maximal_weights())
    for weight, string in module.strings(depth=7).items():
        assert B.string_function(weight, 7).list() == string
    lattice = B.weight_lattice_realization()
    for seed in range(6):
        weight = B.ground_state().f_string(random_word(B, 5 + 4 * seed, seed)).weight()
        for other in (weight, weight - 3 * lattice.simple_root(seed % 2)):
            assert B.multiplicity(other) == module.mult(other)


def test_the_closed_forms_of_the_paper(case, Z, B):
    (letter, number, twist), node = case
    t = LaurentSeriesRing(QQ, "t", default_prec=62).gen()
    half, one, two = (prod(1 - t ** (k * m) for m in range(1, 62)).add_bigoh(62) for k in (1, 2, 4))
    if letter == "B" and node < 2:
        first, second = 1 / (half * one ** (number - 1) * two), half / one ** (number + 2)
        expected = [(first + second) / 2, (first - second) / (2 * t)]
    else:
        expected = {
            ("A", 1): [1 / one ** (number + 1)],
            ("A", 2): [1 / (one ** (number // 2 + 1) * two ** (number % 2))],
            ("D", 2): [1 / (one * two ** (number - 1))],
            ("D", 1): [1 / one ** (number + 1)],
            ("B", 1): [two / one ** (number + 2)],
        }[letter, twist]
    for weight, series in zip(Z.maximal_weights(), expected, strict=True):
        for crystal, value in ((Z, series), (B, series * (two if is_d_twisted(case) else one))):
            assert crystal.string_function(weight, 30).list() == [value[2 * m] for m in range(30)]
            # The printed formula, read back with q = t^2.
            text = str(crystal.string_function_formula(weight)).replace("(q^(1/2))_oo", "half")
            text = text.replace("(q)_oo", "one").replace("(q^2)_oo", "two").replace("q^(1/2)", "t")
            printed = eval(text.replace("^", "**"), {"half": half, "one": one, "two": two, "t": t})
            assert [printed[m] for m in range(60)] == [value[m] for m in range(60)]


def test_any_weight_shifts_the_series(Z):
    delta, top = Z.weight_lattice_realization().null_root(), Z.highest_weight()
    terms = Z.string_function(prec=12).list()
    assert Z.string_function(top - 3 * delta, 9).list() == terms[3:]
    assert Z.string_function(top + 2 * delta, 9).list() == [0, 0, *terms[:7]]
    assert Z.string_function(top + 20 * delta, 9).is_zero()
    assert [Z.multiplicity(depth=m) for m in range(-2, 12)] == [0, 0, *terms]
    assert Z.string_function(prec=0).prec() == 0


def test_what_is_no_weight_has_no_walls():
    Z = ProperYoungWalls(["A", 4, 2])
    space = Z.cartan_type().root_system().weight_space(extended=True).basis()
    La, half_null_root = Z.Lambda(), Z.weight_lattice_realization().basis()["delta"]
    for weight in (La[1], 2 * La[0], 0 * La[0], La[0] - half_null_root, space[1] / 2):
        assert Z.multiplicity(weight, 5) == 0 and Z.weight_space(weight, 5).list() == []
        assert Z.string_function(weight).is_zero()
        assert Z.weight_space(weight).bijection().codomain().list() == []
    assert Z.multiplicity(space[0] - 2 * space["delta"]) == 3


def test_a_far_coefficient():
    # Hardy and Ramanujan's p(200), and p(5000) from Sage, past the cached terms.
    from sage.combinat.partition import number_of_partitions

    B = ReducedYoungWalls(["A", 1, 1])
    assert B.multiplicity(depth=200) == 3972999029388
    assert B.multiplicity(depth=5000) == number_of_partitions(5000)


def test_modular_characteristic(B):
    module = IntegrableRepresentation(B.highest_weight())
    for weight in B.maximal_weights():
        value = module.modular_characteristic(weight)
        assert B.modular_characteristic(weight) == value
        assert B.modular_characteristic(module.from_weight(weight)) == value
        assert B.modular_characteristic(weight.weyl_action([0, 1, *B.index_set()])) == value
        assert B.modular_characteristic(weight - weight.parent().null_root()) == value + 1
    top = B.highest_weight()
    norm = module._inner_pp(top, top)
    assert B.modular_characteristic() == module.modular_characteristic(top) + norm / 2


def test_characters_count_walls(Z, B):
    for crystal in (Z, B):
        expected = Counter(Y.weight() for Y in walls_up_to(crystal, 9))
        assert dict(crystal.character(9)) == expected
