"""The action of the quantum group."""

import pytest
from block_model import BlockModel
from cases import signed_heights, walls_up_to
from hypothesis import given, settings, strategies
from relations import assert_relations, q_integer, q_of
from sage.algebras.quantum_groups.fock_space import FockSpace
from sage.combinat.partition import Partitions
from sage.misc.misc_c import prod
from sage.misc.sage_unittest import TestSuite as SageTestSuite
from slow_action import slow_action

from sage_youngwalls import YoungWallFockSpace


def assert_matches_the_rules(F, model, Y):
    v = F[Y]
    for i in Y.index_set():
        q = q_of(F, i)
        for sign, operator in ((1, type(v).f), (-1, type(v).e)):
            expected = slow_action(model, tuple(map(int, Y)), i, sign, Y.weight()[i], q)
            assert {tuple(wall): c for wall, c in operator(v, i)} == expected
            for r in (0, 2, 3, 4):
                factorial = F.base_ring()(prod(q_integer(k, q) for k in range(1, r + 1)))
                assert factorial * operator(v, (i, r)) == operator(v, *[i] * r)


def test_small_walls(F, model):
    for Y in walls_up_to(F.crystal(), 13):
        assert_matches_the_rules(F, model, Y)
    for Y in walls_up_to(F.crystal(), 10):
        assert_relations(F, Y)


@settings(max_examples=15)
@given(data=strategies.data())
def test_large_walls(family, data):
    F, model = YoungWallFockSpace(*family), BlockModel.of(*family)
    Y = F.crystal()(data.draw(signed_heights(model, 24, 20)))
    assert_matches_the_rules(F, model, Y)
    assert_relations(F, Y)


def test_long_runs(family):
    F, model = YoungWallFockSpace(*family), BlockModel.of(*family)
    for height in range(-model.period, model.period + 1):
        for length in range(2, 7) if height else ():
            run, h = [height] * length, abs(height)
            for wall in (run, [h + 1, *run], [*run, h - 1], [h + 1, *run, h - 1]):
                if model.is_proper(wall):
                    assert_matches_the_rules(F, model, F.crystal()(wall))
                    assert_relations(F, F.crystal()(wall))


def kashiwara(F, v, i, step):
    """Write v as the sum of the f_i^(k) u_k with e_i u_k = 0, and add ``step`` to each k."""
    q, field, image = q_of(F, i), F.base_ring().fraction_field(), {}
    rest = {wall: field(c) for wall, c in v}

    def apply(operator, vector, power):
        result = {}
        for wall, c in vector.items():
            for other, d in getattr(F[wall], operator)((i, power)):
                result[other] = result.get(other, 0) + c * field(d)
        return {wall: c for wall, c in result.items() if c}

    while rest:
        k = 0
        while apply("e", rest, k + 1):
            k += 1
        top = apply("e", rest, k)
        n = next(iter(top)).weight()[i]
        binomial = prod(field(q_integer(n - j, q)) / field(q_integer(j + 1, q)) for j in range(k))
        top = {wall: c / binomial for wall, c in top.items()}
        for wall, c in apply("f", top, k).items():
            rest[wall] = rest.get(wall, 0) - c
        rest = {wall: c for wall, c in rest.items() if c}
        for wall, c in apply("f", top, k + step).items() if k + step >= 0 else ():
            image[wall] = image.get(wall, 0) + c
    return image


def test_kashiwara_operators_at_q_zero(F):
    for Y in walls_up_to(F.crystal(), 9):
        for i in Y.index_set():
            for step, expected in ((1, Y.f(i)), (-1, Y.e(i))):
                # Evaluating at 0 raises if a coefficient has a pole there.
                at_zero = {wall: c(0) for wall, c in kashiwara(F, F[Y], i, step).items() if c(0)}
                assert at_zero == ({} if expected is None else {expected: 1})


def test_worked_values():
    F = YoungWallFockSpace(["A", 2, 2])
    q = F.q()
    assert F[3, 3].f(0) == (1 - q**4) * F[4, 3] + F[3, 3, 1]
    assert F[3, 3].e(0) == (q**-1 - q**3) * F[3, 2]
    F = YoungWallFockSpace(["A", 5, 2])
    assert F[-5, -5].f(0) == F[-5, -5, 1] - q**2 * F[6, 5]
    assert F[-5, -5].e(0) == -q * F[5, 4]
    F = YoungWallFockSpace(["A", 1, 1])
    assert F[1].f(1, 1) == (q + q**-1) * F[2, 1]
    assert F[()].f(0, 1) == F[()].f(0).f(1) != F[()].f(1, 0)


@pytest.mark.parametrize(("e", "node"), [(2, 0), (3, 0), (4, 0), (3, 1)])
def test_the_action_in_type_a_is_sages(e, node):
    F = YoungWallFockSpace(["A", e - 1, 1], node)
    theirs = FockSpace(e, [-node % e]).natural()
    for partition in (p for n in range(8) for p in Partitions(n)):
        ours = F[partition.conjugate()]
        assert ours.to_sage_fock_space() == theirs(partition)
        for i in range(e):
            assert ours.f(i) == F.natural()(theirs(partition).f(-i % e))
            assert ours.e(i).to_sage_fock_space() == theirs(partition).e(-i % e)


def test_a_divided_power_is_direct():
    # Through single steps, this would pass 2^2000 walls.
    F = YoungWallFockSpace(["A", 1, 1])
    assert F[range(2000, 0, -1)].f((0, 2001)) == F[range(2001, 0, -1)]
    assert not F[2, 1].f((0, 10**30))


def test_vectors_print_as_they_can_be_entered(family):
    from sage.repl.preparse import preparse
    from sage.rings.integer import Integer

    F = YoungWallFockSpace(*family)
    N, G, q = F.natural(), F.canonical(), F.q()
    names = {"N": N, "G": G, "q": q, "Integer": Integer}
    for Y in walls_up_to(F.crystal().reduced_walls(), 8):
        for v in (G[Y], -(q**-2) * G[Y], N(G[Y]).e(0), (q - 3) * N(G[Y]) + N[()]):
            assert eval(preparse(repr(v)), names) == v


def test_sage_test_suites(family):
    F = YoungWallFockSpace(*family)
    for tested in (F, F.natural(), F.canonical()):
        SageTestSuite(tested).run(catch=False)
