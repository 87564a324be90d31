cimport cython

from .rules cimport Rules, Signs


@cython.locals(path=list, axis=int, result=list, color=int, steps=Py_ssize_t, signs=Signs)
cpdef tuple mullineux(Rules rules, tuple columns)
