cimport cython

from ..guarded cimport GuardedIterator

ctypedef Py_ssize_t wide


@cython.final
cdef class Visit:
    cdef object state, steps
    cdef list branches
    cdef wide place


cdef class Search(GuardedIterator):
    cdef object steps
    cdef dict known
    cdef list columns, visits
    cdef wide state_words, words

    cdef Visit visit(self)

    @cython.locals(visit=Visit)
    cdef void explore(self, state) except *

    @cython.locals(visit=Visit)
    cdef void replay(self, list branches) except *

    @cython.locals(visit=Visit)
    cdef void record(self, height, list after) except *

    cdef void leave(self, Visit visit) except *

    @cython.locals(visit=Visit)
    cdef void forget(self) except *

    @cython.locals(visit=Visit, branches=list, after=list, step=tuple, columns=tuple)
    cdef tuple advance(self)
