cdef class GuardedIterator:
    cdef bint turning

    cdef tuple advance(self)
