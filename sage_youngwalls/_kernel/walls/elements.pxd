cimport cython

from .rules cimport Rules


@cython.final
cdef class ElementMaker:
    cdef Rules rules
    cdef object cls, allocate, parent, set_parent, set_columns

    cpdef wrap(self, tuple columns)

    @cython.locals(moved=tuple)
    cpdef step(self, tuple columns, color, Py_ssize_t by)
