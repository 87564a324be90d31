cimport cython

ctypedef Py_ssize_t wide


@cython.locals(found=list, gap=wide, row=wide, part=wide, place=wide, sea=wide)
cpdef list excitations(partition, wide charge)

@cython.locals(charge=wide, place=wide)
cpdef wide charge_of(places) except? -1

@cython.locals(charge=wide, parts=list, bead=wide, place=wide, part=wide, _=wide)
cpdef tuple from_excitations(places)

@cython.locals(parts=list, length=wide, part=wide, _=wide)
cpdef tuple conjugate(partition)
