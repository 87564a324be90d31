"""The defining relations of the quantum group, on one basis vector."""


def q_of(F, i):
    return F.q() ** F.cartan_type().symmetrizer()[i]


def q_integer(n, q):
    return sum(q ** (n - 1 - 2 * k) for k in range(n)) if n >= 0 else -q_integer(-n, q)


def assert_relations(F, Y):
    v, colors, matrix = F[Y], Y.index_set(), F.cartan_type().cartan_matrix()
    for i in colors:
        assert v.K(i) == q_of(F, i) ** Y.weight()[i] * v
        for j in colors:
            commutator = v.f(j).e(i) - v.e(i).f(j)
            assert commutator == (i == j) * F.base_ring()(q_integer(Y.weight()[i], q_of(F, i))) * v
            n = 1 - matrix[i, j]
            for operator in (type(v).f, type(v).e) if i != j else ():
                assert not sum((-1) ** k * operator(v, (i, k), j, (i, n - k)) for k in range(n + 1))
