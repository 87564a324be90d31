"""What the tests of pictures share."""

from sage_youngwalls import ProperYoungWalls


def drawables(case):
    Z = ProperYoungWalls(*case)
    Y = Z.weight_space(depth=5).unrank(Z.multiplicity(depth=5) // 2).s(0).s(3 % len(Z.index_set()))
    empty = Z.ground_state()
    return [
        Y,
        Y.abacus(),
        Y.bijection_figure(),
        empty,
        empty.abacus(),
        empty.bijection_figure(),
        Z.crystal_graph(3),
    ]


def distance(point, a, b):
    z, a, b = (complex(*p) for p in (point, a, b))
    return abs(z - a - (b - a) * min(1, max(0, ((z - a) / (b - a)).real)))


def sides(points):
    return zip(points, (*points[1:], points[0]), strict=True)
