cimport cython

from .rules cimport Rules


@cython.locals(path=list, axis=int, result=list, color=int, steps=Py_ssize_t, removable=list,
               addable=list)
cpdef tuple mullineux(Rules rules, tuple columns)
