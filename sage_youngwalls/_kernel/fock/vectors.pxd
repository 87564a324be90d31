cimport cython

from ..walls.action cimport Operator
from .polynomials cimport Pool, Sum
from ..walls.rules cimport Rules

ctypedef Py_ssize_t wide


@cython.final
cdef class Space:
    cdef readonly Rules rules
    cdef readonly tuple content
    cdef readonly list walls
    cdef readonly dict rows, matrices
    cdef signed char[::1] reduced

    @cython.locals(row=int)
    cpdef int row(self, tuple wall) except -1


@cython.final
cdef class Vector:
    cdef readonly Space space
    cdef Pool pool
    cdef int[::1] rows, handles
    cdef readonly wide high

    @cython.locals(high=wide, entry=wide)
    cdef wide find_high(self) except -1

    @cython.locals(found=list, entry=wide, row=wide)
    cpdef list low_entries(self, wide most, bint only_reduced)

    @cython.locals(entry=wide)
    cpdef void add_multiple(self, Sum total, wide multiple) except *

    @cython.locals(result=dict, entry=wide, row=wide)
    cpdef dict translate(self, list keys, key, dict values, value)


@cython.final
cdef class Matrix:
    cdef readonly Space target
    cdef Pool pool
    cdef Operator operator
    cdef readonly wide length, used, low, high
    cdef long long[::1] places
    cdef int[::1] entries
    cdef dict handles

    @cython.locals(terms=list, start=wide, place=wide, image=tuple, factors=tuple)
    cdef void fill(self, tuple wall, wide row) except *

    @cython.locals(found=list, entry=wide, row=wide, low=wide, start=wide, term=wide, image=wide,
                   handle=wide)
    cpdef list low_products(self, Vector vector)

    @cython.locals(entry=wide, start=wide, handle=wide, term=wide, place=wide)
    cpdef void apply(self, Vector vector, Sum total) except *
