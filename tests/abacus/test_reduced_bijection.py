"""The bijection for reduced walls, against brute force and its description in the manual."""

import pytest
from cases import random_word, walls_up_to
from sage.categories.morphism import Morphism
from sage.combinat.partition import Partition, Partitions
from sage.misc.persist import dumps, loads
from sage.misc.randstate import set_random_seed
from sage.misc.sage_unittest import TestSuite as SageTestSuite

from sage_youngwalls import LimitError, ProperYoungWalls, ReducedYoungWalls
from sage_youngwalls._kernel.abacus import reduced

VALUES = [
    ("A2~", 0, ([2], []), [3, 1, 1, 1]),
    ("A2~", 0, ([1], [1]), [2, 2, 2]),
    ("A2~", 0, ([], [2]), [3, 2, 1]),
    ("A2~", 0, ([1, 1], []), [1] * 6),
    ("A2^2", 0, ([3],), [5, 3, 1]),
    ("A2^2", 0, ([2, 1],), [4, 3, 2]),
    ("A2^2", 0, ([1, 1, 1],), [3, 3, 2, 1]),
    ("A5^2", 0, ([2], [], []), [7, 3]),
    ("A5^2", 0, ([1], [1], []), [4, 3, 2, 1]),
    ("A5^2", 0, ([], [1, 1], []), [-5, -5]),
    ("A5^2", 0, ([], [], [1, 1]), [5, 4, 1]),
    ("B3~", 3, ([1], [], [], [], 0), [5, 1]),
    ("B3~", 3, ([], [], [1, 1], [], 0), [3, 3]),
    ("B3~", 3, ([], [], [1, 1], [], 1), [-3, -3]),
]


def to_dominant(Y):
    while negative := [i for i in Y.index_set() if Y.phi(i) < Y.epsilon(i)]:
        Y = Y.s(negative[0])
    return Y


def filled_wall(case, model, core, t, beads):
    """Steps 1 and 2 of the manual, with ``beads`` new beads, by public methods alone."""
    Z, period = ProperYoungWalls(*case), model.period
    if case[0][::2] == ("A", 1):
        rows = max(map(len, t))
        positions = [(rows + beads - 1 - k) * period + period for k in range(rows + beads)]
        for runner, parts in enumerate(t):
            padded = [*parts, *[0] * (rows - len(parts))]
            positions += [(p + rows - 1 - k) * period + runner + 1 for k, p in enumerate(padded)]
        return Z.from_beads(positions)
    runners = core.abacus().runners()
    place = sum(runner.type() == "II" for runner in runners)
    X = Z.from_core_and_quotient(core, [*t[:place], [], *t[place:]])
    new = [1 + k * period for k in range(beads)]
    lone = {bead for R in X.abacus().runners() if R.type() == "III" for bead in R.beads()}
    old = [-h if h in lone and sum(b < abs(h) for b in new) % 2 else h for h in X]
    return Z.from_beads(old + new)


@pytest.mark.parametrize(("cartan_type", "node", "t", "wall"), VALUES)
def test_values(cartan_type, node, t, wall):
    B = ReducedYoungWalls(cartan_type, node)
    assert B.from_core_and_quotient([], t) == B(wall)
    assert B(wall).reduced_quotient() == t == B.proper_walls()(wall).reduced_quotient()


def test_a_bijection_from_all_reduced_walls(Z, B):
    deepest = 3 if len(B.index_set()) < 5 else 2
    for weight in B.maximal_weights():
        for depth in range(deepest + 1):
            V = B.weight_space(weight, depth)
            walls = [Y for Y in Z.weight_space(weight, depth) if not Y.decompose()[0]]
            rho = V.bijection()
            images = list(map(rho, walls))
            assert sorted(images) == sorted(rho.codomain())
            assert list(map(rho.inverse(), images)) == walls
            assert len(set(images)) == len(walls) == rho.codomain().cardinality()


def test_any_weight(B):
    for R in walls_up_to(B, 8):
        t = R.reduced_quotient()
        assert t.depth() == R.depth() and B.from_core_and_quotient(R.core(), t) == R
        assert all(R.s(i).reduced_quotient() == t for i in B.index_set()[:2])


def test_the_number_of_beads_does_not_matter(case, model, B):
    set_random_seed(0)
    for weight in B.maximal_weights():
        core, inverse = B.weight_space(weight).first(), ~B.weight_space(weight, 4).bijection()
        for _ in range(2):
            t = inverse.domain().random_element()
            for beads in (6, 7, 10):
                Y = filled_wall(case, model, core, t, beads)
                assert Y.is_reduced() and to_dominant(Y) == inverse(t)


def test_one_more_bead_is_a_sequence_of_whole_strings(case, model, B):
    """The lemma of the manual: no reflection on the way has a block to remove."""
    set_random_seed(1)
    for weight in B.maximal_weights():
        core, T = B.weight_space(weight).first(), B.weight_space(weight, 5).bijection().codomain()
        t = T.random_element()
        Y, start = (filled_wall(case, model, core, t, beads) for beads in (8, 7))
        while Y.size() > start.size():
            i = min(B.index_set(), key=lambda i: Y.phi(i) - Y.epsilon(i))
            assert Y.phi(i) == 0
            Y = Y.s(i)
        assert start == Y


def test_there_and_back_at_depth_100(case, B):
    set_random_seed(2)
    far = B.ground_state().f_string(random_word(B, 25, seed=1)).core().weight()
    for weight in (B.maximal_weights()[-1], far):
        V = B.weight_space(weight, 100)
        rho = V.bijection()
        t = rho.codomain().random_element()
        R = rho.inverse()(t)
        assert list(R) in V and rho(R) == t


def test_the_first_and_last_quotients_need_the_most_beads(family):
    rho = ReducedYoungWalls(*family).weight_space(depth=24).bijection()
    for t in (rho.codomain().first(), rho.codomain().last()):
        assert rho(rho.inverse()(t)) == t


def test_sampling_reaches_as_deep_as_for_proper_walls():
    set_random_seed(3)
    for cartan_type, depth in (("A1~", 300), ("A2^2", 500), ("D3^2", 500), (["A", 40, 1], 200)):
        R = ReducedYoungWalls(cartan_type).weight_space(depth=depth).random_element()
        assert R.is_reduced() and R.depth() == depth
    with pytest.raises(LimitError, match="depth"):
        ReducedYoungWalls("A1~").weight_space(depth=501).random_element()


def test_sampling_where_the_weyl_group_does_not_reach():
    B = ReducedYoungWalls("A1~")
    V = B.weight_space(B(range(10**5 + 5, 0, -1)).weight(), 1)
    assert V.random_element() in V


def test_the_morphism_and_its_codomain(family):
    B = ReducedYoungWalls(*family)
    V = B.weight_space(depth=3)
    rho, R = V.bijection(), V.last()
    assert isinstance(rho, Morphism) and rho.domain() is V and (~rho).codomain() is V
    assert loads(dumps(rho)) == rho and loads(dumps(~rho))(rho(R)) == R
    assert loads(dumps(rho(R))) == rho(R) == R.reduced_quotient()
    SageTestSuite(rho.codomain()).run(raise_on_failure=True)
    assert B.weight_space(depth=-1).bijection().codomain().list() == []
    assert B.weight_space(2 * B.highest_weight()).bijection().codomain().list() == []


def test_a_search_can_be_split():
    V = ReducedYoungWalls("B3~").weight_space(depth=4)
    back = V.bijection().inverse()
    T = back.domain()
    pieces = [map(back, T.iterator_range(k, k + 20)) for k in range(0, len(T), 20)]
    assert sorted(R for piece in pieces for R in piece) == sorted(V)


@pytest.mark.parametrize("n", [1, 2, 3])
def test_yamada_partitions(n):
    B, Z = ReducedYoungWalls(["A", 2 * n, 2]), ProperYoungWalls(["A", 2 * n, 2])
    for size in range(18):
        strict = Partitions(size, max_slope=-1)
        expected = [la for la in strict if all(part % (2 * n + 1) for part in la)]
        images = {R: R.yamada_partition() for R in B.graded_component(size)}
        assert sorted(images.values()) == sorted(expected)
        for R, la in images.items():
            assert isinstance(la, Partition) and Z(la).weight() == R.weight()
            assert B.from_yamada_partition(iter(la)) == R


def test_refusals():
    B = ReducedYoungWalls("A2^2")
    for call, message in [
        (lambda: B.proper_walls()([3]).reduced_quotient(), "not reduced"),
        (lambda: B.proper_walls()([3]).yamada_partition(), "not reduced"),
        (lambda: B.from_core_and_quotient([2, 1], [[1]]), "not a core"),
        (lambda: B.from_core_and_quotient([], [[1], []]), "has 1 entry"),
        (lambda: B.from_yamada_partition([2, 2]), "must be strict"),
        (lambda: B.from_yamada_partition([1, 2]), "reverse it"),
        (lambda: ReducedYoungWalls("A3^2").from_yamada_partition([1]), "'A', 2n, 2"),
        (lambda: ReducedYoungWalls("A2~")([1]).yamada_partition(), "'A', 2n, 2"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    for crystal in (B, ReducedYoungWalls("A1~")):
        for part in (10**6, 10**30):
            with pytest.raises(LimitError):
                crystal.from_core_and_quotient([], [[part]])
    with pytest.raises(LimitError):
        B.from_yamada_partition([10**30])


def test_a_broken_step_raises(monkeypatch):
    B = ReducedYoungWalls("A5^2")
    monkeypatch.setattr(reduced, "_word_back", lambda filling, beads: [])
    with pytest.raises(ArithmeticError, match="right weight"):
        B.from_core_and_quotient([], ([2], [], []))
    with pytest.raises(ArithmeticError, match="not there"):
        B([7, 3]).reduced_quotient()
