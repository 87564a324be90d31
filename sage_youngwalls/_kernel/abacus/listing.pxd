cimport cython

from ..guarded cimport GuardedIterator
from .maya cimport from_excitations

ctypedef Py_ssize_t wide
cdef list NO_MEMBERS


@cython.locals(columns=list, passed=wide, flip=wide, code=wide, position=wide, bead=wide,
               rest=wide)
cpdef tuple interleave(tuple free, tuple codes, bint twisted)

@cython.locals(merged=list, taken=wide, index=wide, other=wide, bead=wide)
cdef tuple _merge(tuple first, tuple second)

@cython.locals(total=list, index=wide, one=wide, other=wide)
cdef tuple _add(tuple first, tuple second)


@cython.final
cdef class Wheel:
    cdef public wide level, scale, budget, size, position
    cdef bint is_free, is_last
    cdef list counts, completions, kept
    cdef public list members
    cdef public object stream
    cdef tuple free, codes

    cdef void open(self, source) except *
    cdef void reset(self, wide budget) except *
    cdef tuple turn(self, source)


cdef class Listing(GuardedIterator):
    cdef object source
    cdef bint staggered, twisted, fresh
    cdef list wheels

    @cython.locals(last=wide, level=wide, wheel=Wheel, other=Wheel, beads=tuple)
    cdef tuple advance(self)
