"""The single operators e_i and f_i, summed over the columns of the block model."""

from itertools import groupby

from block_model import strip


def _column_weight(model, column, height, color):
    """Return phi - epsilon of a column on its own, lifted by a cycle to free its ground block."""
    weight = 0
    for sign in (1, -1):
        other = height + (-model.period if height < 0 else model.period)
        while (other := model.step(column, other, color, sign)) is not None:
            weight += sign
    return weight


def slow_action(model, wall, color, sign, total, q):
    """Return f (sign 1) or e of a wall whose weight pairs to ``total``, with ``q`` for q_i."""
    padded = [*wall, 0]
    weights = [_column_weight(model, c, height, color) for c, height in enumerate(padded)]

    def power(column):
        right = sum(weights[:column])
        return q ** (total - right - weights[column]) if sign == 1 else q**-right

    terms = {}
    first = 0
    for height, run in groupby(padded):
        length = len(list(run))
        last = first + length - 1
        top = max(model.blocks(height), default=(0, "cube"))
        unfinished = None if model.is_type_a or model.is_full(height) else top[1]
        for column in range(first, last + 1):
            if (image := model.changed(wall, column, color, sign)) is not None:
                terms[image] = power(column)
                if unfinished == "lower":
                    terms[image] *= (1 - (-(q**2)) ** length) / q if height else 1 / q
        if unfinished in ("white", "gray") and height and length > 1:
            column = last if sign == 1 else first
            other = model.step(column, height, color, sign)
            if other is not None:
                flipped = [-height] * (length - 1)
                middle = [other, *flipped] if sign == 1 else [*flipped, other]
                image = strip([*padded[:first], *middle, *padded[last + 1 :]])
                if model.is_proper(image):
                    terms[image] = power(column) * (-q) ** (length - 1)
        first = last + 1
    return terms
