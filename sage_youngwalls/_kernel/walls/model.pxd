cimport cython

ctypedef Py_ssize_t wide


cdef class Action:
    cdef readonly wide length

    cpdef list terms(self, tuple label)


cdef class Model:
    cdef readonly tuple factors, nodes, cartan_type, simple_roots, symmetrizer, null_root, ground
    cdef readonly object colors
    cdef readonly bint has_abacus, is_type_a
    cdef dict actions

    cpdef int check_color(self, color) except -1
    cpdef tuple walls(self, tuple label)
    cpdef size(self, tuple label)
    cpdef list content(self, tuple label)
    cpdef list top_colors(self, tuple label)
    cpdef tuple signs(self, tuple label, color)
    cpdef tuple move(self, tuple label, color, wide by)
    cpdef tuple moved(self, tuple label, color, wide by)

    @cython.locals(start=tuple)
    cpdef bint is_reduced(self, tuple label) except -1
    cpdef bint may_be_reduced(self, tuple label) except -1
    cpdef bint has_vector(self, tuple label) except -1

    @cython.locals(minus=wide, plus=wide)
    cpdef tuple reflect(self, tuple label, word)

    @cython.locals(path=list, turn=wide, idle=wide, steps=wide)
    cpdef tuple climb(self, tuple label, list colors, bint upward)

    @cython.locals(key=tuple)
    cpdef Action lowering(self, int color, wide power)

    @cython.locals(power=wide, own=wide, other=int)
    cpdef tuple origin(self, tuple label, int color)

    cpdef tuple highest_origin(self, tuple label)
