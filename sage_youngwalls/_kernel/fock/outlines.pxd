cimport cython
# Cython would call the type, which is slow.
from cpython.bytes cimport PyBytes_FromObject as bytes

from .packing cimport Packing, Step

ctypedef Py_ssize_t wide
ctypedef unsigned char byte_t
cdef int MARK


@cython.final
cdef class Sketch:
    cdef wide period, length, spare
    cdef bytearray owner
    cdef byte_t* outline

    @cython.locals(source='const byte_t*', outline='byte_t*', place=wide, length=wide)
    cdef void load(self, key) except *

    cdef inline key(self)

    @cython.locals(outline='byte_t*', other=wide)
    cdef inline void insert(self, wide place, int byte) except *

    @cython.locals(outline='byte_t*', other=wide)
    cdef inline void delete(self, wide place) except *

    @cython.locals(residue=wide)
    cdef inline void turn(self, wide place, wide by) except *

    cdef inline wide add_box(self, wide place) except -1
    cdef inline void remove_box(self, wide place) except *


cdef class Outlines(Packing):
    cdef wide period, color_count
    cdef tuple offsets
    cdef object removable_cycle
    cdef int[::1] colors, plus, minus
    cdef Sketch sketch

    @cython.locals(outline=bytearray, walls=tuple, entry=wide, wall=tuple, residue=wide,
                   below=wide, column=wide, height=wide, _=wide)
    cpdef pack(self, tuple label)

    @cython.locals(outline='const byte_t*', length=wide, walls=list, heights=list, height=wide,
                   place=wide, byte=int)
    cpdef tuple unpack(self, key)

    cdef list pack_terms(self, list terms)
    cpdef bint may_be_reduced(self, key) except -1

    @cython.locals(outline='const byte_t*', places=list, residue=wide, place=wide, byte=int,
                   after=int, own=int)
    cdef list signatures(self, key)

    @cython.locals(color=int, own=int, least=wide, power=wide)
    cdef int best_color(self) except -1

    @cython.locals(places=list, power=wide, index=wide, code=wide)
    cpdef tuple origin(self, key, int color)


cdef class BoxAdding(Step):
    cdef Outlines outlines
    cdef int color
    cdef wide power
    cdef long long[::1] found, chosen

    @cython.locals(outline='const byte_t*', outlines=Outlines, count=wide, outside=wide,
                   residue=wide, place=wide, byte=int, after=int)
    cdef wide find_places(self, key) except -1

    @cython.locals(index=wide, terms=list, sketch=Sketch, depth=wide, exponent=wide)
    cpdef list terms(self, key)
