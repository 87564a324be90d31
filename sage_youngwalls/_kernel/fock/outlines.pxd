cimport cython

from .packing cimport Packing, Step

ctypedef Py_ssize_t wide
cdef int MARK


cdef class Outlines(Packing):
    cdef wide period, color_count
    cdef tuple offsets
    cdef bytes removable_cycle
    cdef int[::1] colors, plus, minus

    @cython.locals(outline=bytearray, walls=tuple, entry=wide, wall=tuple, residue=wide,
                   below=wide, column=wide, height=wide, _=wide)
    cpdef pack(self, tuple label)

    @cython.locals(outline=bytes, walls=list, heights=list, height=wide, place=wide, byte=int)
    cpdef tuple unpack(self, key)

    cdef list pack_terms(self, list terms)
    cpdef bint may_be_reduced(self, key) except -1

    @cython.locals(residue=wide)
    cdef inline void turn(self, bytearray outline, wide place, wide by) except *

    cdef inline wide add_box(self, bytearray outline, wide place) except -1
    cdef inline void remove_box(self, bytearray outline, wide place) except *

    @cython.locals(outline=bytes, places=list, residue=wide, place=wide, byte=int, after=int,
                   own=int, power=wide, higher=bytearray, index=wide, code=wide)
    cpdef tuple origin(self, key, int color)


cdef class BoxAdding(Step):
    cdef Outlines outlines
    cdef int color
    cdef wide power
    cdef long long[::1] found, chosen

    @cython.locals(outlines=Outlines, count=wide, outside=wide, residue=wide, place=wide, byte=int,
                   after=int)
    cdef wide find_places(self, bytes outline) except -1

    @cython.locals(index=wide, terms=list, outline=bytearray, depth=wide, exponent=wide)
    cpdef list terms(self, key)
