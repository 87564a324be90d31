cimport cython
# Cython would call Python's abs for this integer type.
from libc.stdlib cimport llabs as abs

from .rules cimport Rules

ctypedef Py_ssize_t wide


@cython.final
cdef class Neighbours:
    cdef Rules rules
    cdef bint reduced
    cdef wide first_repeatable, tallest
    cdef long long[::1] least

    cdef bint allow(self, wide right, wide left) except -1

    @cython.locals(top=wide)
    cdef wide top(self, wide right, wide blocks) except -1

    @cython.locals(bottom=wide)
    cdef wide bottom(self, wide right, wide blocks) except -1


@cython.final
cdef class ContentSteps:
    cdef Rules rules
    cdef Neighbours neighbours
    cdef wide phases
    cdef long long[::1] lengths, nodes, starts, colors, products, left
    cdef readonly tuple root

    @cython.locals(change=wide, place=wide)
    cdef wide change(self, wide color) except? -1

    @cython.locals(color=wide)
    cdef void load(self, tuple state) except *

    @cython.locals(column=wide, right=wide, blocks=wide, norm=wide, color=wide, bottom=wide,
                   node=wide, found=list, count=wide, distance=wide, gray=wide, height=wide,
                   after=wide, possible=bint)
    cdef list choices(self, tuple state)

    @cython.locals(column=wide, blocks=wide, height=wide, count=wide, color=wide, below=wide,
                   rest=list)
    cpdef tuple step(self, tuple state, tuple choice)
