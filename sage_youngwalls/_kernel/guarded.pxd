cdef class GuardedIterator:
    cdef bint turning
    cdef size_t ticks

    cdef void tick(self) except *
    cdef tuple advance(self)
