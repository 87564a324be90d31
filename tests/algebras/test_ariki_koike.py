"""Ariki-Koike tables, against Sage's Fock space, graded tableaux and the algebra itself."""

from collections import Counter
from math import prod

import pytest
from sage.algebras.quantum_groups.fock_space import FockSpace
from sage.combinat.partition_kleshchev import KleshchevPartitions
from sage.combinat.partition_tuple import PartitionTuple, PartitionTuples
from sage.matrix.constructor import matrix
from sage.misc.persist import dumps, loads
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.rational_field import QQ

from sage_youngwalls import hecke_decomposition_table

# Charges that are symmetric under reversal or negation would hide a wrong convention.
ALGEBRAS = [(2, (0, 1), 4), (3, (0, 1), 4), (3, (2, 0, 0), 3), (4, (1, 0), 4), (4, (0, 3, 1), 3)]
CONVENTIONS = {"regular": "left regular", "restricted": "left restricted"}


def plain(label):
    return tuple(map(tuple, label))


def residues(label, e, charges):
    cells = PartitionTuple(label).cells()
    return sorted((charges[j] + c - r) % e for j, r, c in cells)


@pytest.mark.parametrize(("e", "charges", "n"), ALGEBRAS)
def test_regular_labels_are_sages_fock_space(e, charges, n):
    table, space = hecke_decomposition_table(e, n, multicharge=charges), FockSpace(e, charges)
    for mu in table.columns():
        theirs = space.natural()(space.G()[mu.to_list()])
        assert {plain(la): value.dict() for la, value in table.column(mu).items()} == {
            plain(la): value.numerator().dict() for la, value in theirs
        }


@pytest.mark.parametrize("labels", CONVENTIONS)
@pytest.mark.parametrize(("e", "charges", "n"), ALGEBRAS)
def test_labels_and_blocks(e, charges, n, labels):
    options = {"multicharge": charges, "labels": labels}
    table = hecke_decomposition_table(e, n, **options)
    simple = KleshchevPartitions(e, charges, size=n, convention=CONVENTIONS[labels])
    assert sorted(map(plain, table.columns())) == sorted(map(plain, simple))
    assert sorted(map(plain, table.rows())) == sorted(map(plain, PartitionTuples(len(charges), n)))
    assert all(isinstance(label, PartitionTuple) for label in table.rows())
    assert table.rows()[: table.ncols()] == table.columns()
    assert all(row >= column for row, column in table.matrix().dict())
    assert all(table[mu, mu] == 1 for mu in simple)
    for block in table.blocks():
        la = block.rows()[-1]
        same = [mu for mu in table.rows() if residues(mu, e, charges) == residues(la, e, charges)]
        assert block.rows() == same
        assert block == hecke_decomposition_table(e, block_of=la, **options)
    assert loads(dumps(table)) == table


@pytest.mark.parametrize(("e", "charges", "n"), ALGEBRAS)
def test_both_labellings_are_of_one_algebra(e, charges, n):
    def simple_modules(labels):
        table = hecke_decomposition_table(e, n, multicharge=charges, labels=labels, q=1)
        columns = (frozenset(table.column(mu).items()) for mu in table.columns())
        return dict(zip(columns, table.dimensions(), strict=True))

    assert simple_modules("regular") == simple_modules("restricted")


@pytest.mark.parametrize("labels", CONVENTIONS)
@pytest.mark.parametrize(("e", "charges", "n"), ALGEBRAS)
def test_the_grading_is_that_of_tableaux(e, charges, n, labels):
    """The graded dimensions of Specht modules come from self-dual simple modules."""
    table = hecke_decomposition_table(e, n, multicharge=charges, labels=labels)
    q, simple = table.matrix().base_ring().gen(), {}
    for la in table.rows():
        rest = sum(q ** t.degree(e, charges) for t in la.standard_tableaux())
        if labels == "regular":
            # Sage's own codegree forgets to reverse the multicharge.
            rest = q ** la.defect(e, charges) * rest(~q)
        rest -= sum(value * simple[mu] for mu, value in table.row(la).items() if mu != la)
        if la in table.columns():
            assert rest == rest(~q) and min(rest.coefficients()) > 0
            simple[la] = rest
        else:
            assert rest == 0
    assert [sum(size.coefficients()) for size in simple.values()] == table.dimensions()


def gram_rank(shape, e, charges):
    """
    Return the rank of the form on a Specht module, in Murphy's basis, at a root of unity.

    The module is built in seminormal form over a field of rational functions, where spreading
    the charges makes the algebra semisimple. A prime far above n stands for characteristic 0.
    """
    field = GF(601)
    v = field["v"].fraction_field().gen()
    cells = shape.cells()
    spread = [charge + j * e * (len(cells) + 2) for j, charge in enumerate(charges)]
    content = {(j, r, c): v ** (spread[j] + c - r) for j, r, c in cells}

    def swap(tableau, i):
        """Return the other tableau, and the two entries of T_i that involve the first."""
        a, b = content[tableau[i]], content[tableau[i + 1]]
        other = (*tableau[:i], tableau[i + 1], tableau[i], *tableau[i + 2 :])
        return other, (v - 1) * b / (b - a), (v * a - b) * (a - v * b) / (a - b) ** 2

    first = tuple(cells)
    norm = prod(sum(v**k for k in range(c + 1)) for _, _, c in cells)
    norm *= prod(content[x] - v**later for x in cells for later in spread[x[0] + 1 :])
    norms, murphy, queue = {first: norm}, {first: {first: v**0}}, [first]
    for tableau in queue:
        for i in range(len(cells) - 1):
            lower, _, product = swap(tableau, i)
            if product and tableau[i] < tableau[i + 1] and lower not in murphy:
                norms[lower], murphy[lower] = norms[tableau] * product, Counter()
                for term, value in murphy[tableau].items():
                    other, diagonal, product = swap(term, i)
                    murphy[lower][term] += value * diagonal
                    if product:
                        murphy[lower][other] += value * (1 if term[i] < term[i + 1] else product)
                queue.append(lower)
    root = field.multiplicative_generator() ** (600 // e)
    return matrix(
        field,
        [
            [sum(x[t] * y[t] * norms[t] for t in x if t in y)(root) for y in murphy.values()]
            for x in murphy.values()
        ],
    ).rank()


@pytest.mark.parametrize(("e", "charges", "n"), [*ALGEBRAS, (2, (0, 0), 5), (3, (1, 0), 5)])
def test_dimensions_are_ranks_of_gram_matrices(e, charges, n):
    table = hecke_decomposition_table(e, n, multicharge=charges, labels="restricted")
    expected = [gram_rank(la, e, charges) for la in table.rows()]
    assert table.dimensions() + [0] * (table.nrows() - table.ncols()) == expected


def test_a_known_vector():
    table = hecke_decomposition_table(2, 3, multicharge=[0, 1], labels="restricted", q=QQ(2))
    column = {plain(la): value for la, value in table.column("∅|1^3").items()}
    assert column == {((), (1, 1, 1)): 1, ((), (3,)): 2, ((1, 1), (1,)): 2, ((2,), (1,)): 4}


def test_charges_count_modulo_e_and_one_charge_is_the_hecke_algebra():
    table = hecke_decomposition_table(3, 3, multicharge=[2, 0])
    assert table == hecke_decomposition_table(3, 3, multicharge=iter([-1, 6]))
    assert table != hecke_decomposition_table(3, 3, multicharge=[0, 2])
    block = hecke_decomposition_table(3, core=[1], weight=1)
    assert block == hecke_decomposition_table(3, core=[1], weight=1, multicharge=[2])
    assert block == hecke_decomposition_table(3, block_of=[[2, 2]], multicharge=1)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"core": [1], "weight": 1}, "not named by a core.*block_of"),
        ({"weight": 1}, "not named by a core.*block_of"),
        ({"block_of": [2, 1]}, "a tuple of 2 partitions"),
        ({"block_of": [[1], [1], []]}, "a tuple of 2 partitions"),
        ({"n": 2, "multicharge": []}, "at least one entry"),
    ],
)
def test_bad_arguments(options, words):
    with pytest.raises(ValueError, match=words):
        hecke_decomposition_table(3, **{"multicharge": [0, 1], **options})
