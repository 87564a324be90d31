cimport cython

ctypedef Py_ssize_t wide


@cython.final
cdef class Pool:
    cdef readonly wide narrow, used
    cdef readonly int count
    cdef int[::1] coefficients, slots
    cdef long long[::1] entries
    cdef dict wide_terms, wide_handles

    cpdef wide low(self, wide handle) except? -1
    cpdef wide high(self, wide handle) except? -1

    @cython.locals(start=wide, place=wide, dense=list)
    cpdef list dense(self, wide handle)

    @cython.locals(low=wide, length=wide, offset=wide)
    cpdef int store(self, terms) except -1

    cdef int reserve(self, wide length) except -1

    @cython.locals(handle=wide)
    cdef int append(self, wide start, wide low, wide length) except -1

    @cython.locals(value=wide, place=wide)
    cdef wide digest(self, wide start, wide low, wide length) except? -1

    @cython.locals(staged=wide, mask=wide, slot=wide, handle=wide, start=wide, offset=wide)
    cdef int store_staged(self, wide low, wide length) except -1

    @cython.locals(slots='int[::1]', mask=wide, handle=wide, start=wide, slot=wide)
    cdef void rehash(self) except *


cdef class Sum:
    cdef Pool pool
    cdef dict exact

    cpdef void add(self, wide row, wide first, wide second) except *
    cpdef tuple collect(self)


cdef class MachineSum(Sum):
    cdef long long[::1] table
    cdef int[::1] spans
    cdef wide row_count, low, width

    cpdef void prepare(self, wide row_count, wide low, wide high) except *

    @cython.locals(pool=Pool, start=wide, length=wide, other_start=wide, other_length=wide,
                   offset=wide, shift=wide, multiple=wide, base=wide, place=wide)
    cpdef void add(self, wide row, wide first, wide second) except *

    @cython.locals(pool=Pool, rows='int[::1]', handles='int[::1]', count=wide, row=wide,
                   origin=wide, start=wide, stop=wide, place=wide, coefficient=wide)
    cpdef tuple collect(self)
