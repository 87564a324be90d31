"""The hook that lets compiled loops notice Ctrl-C and ``alarm()``. Never compile this module."""


def poll() -> None:
    """
    Let pending signals raise their exceptions.

    The interpreter runs signal handlers on entering any Python function, and
    cysignals routes its alarm through one. So the compiled kernel needs no
    build-time link to the cysignals of the user's Sage.
    """
