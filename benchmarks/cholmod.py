"""Prints CHOLMOD's least seconds to order, factorise and solve a matrix, with its default settings.
Then those without the ordering, which no choice of ordering could much undercut.

usage: cholmod.py MATRIX.mtx RUNS
"""

import ctypes
import ctypes.util
import sys
import time

POINTER = ctypes.c_void_p
REAL, SOLVE_A = 1, 0
cholmod = ctypes.CDLL(ctypes.util.find_library("cholmod"))
libc = ctypes.CDLL(None)
# Larger than any release's cholmod_common, whose fields are never read here.
common = ctypes.create_string_buffer(1 << 16)


def call(name: str, *arguments: object) -> POINTER:
    function = getattr(cholmod, "cholmod_" + name)
    function.restype = POINTER
    return POINTER(function(*arguments, common))


def seconds(matrix: POINTER) -> tuple[float, float]:
    size = ctypes.cast(matrix, ctypes.POINTER(ctypes.c_size_t))[0]
    ones = call("ones", ctypes.c_size_t(size), ctypes.c_size_t(1), REAL)
    start = time.perf_counter()
    factor = call("analyze", matrix)
    ordered = time.perf_counter()
    call("factorize", matrix, factor)
    if not call("solve", SOLVE_A, factor, ones):
        sys.exit("CHOLMOD failed")
    end = time.perf_counter()
    call("free_factor", ctypes.byref(factor))
    return end - start, end - ordered


call("start")
libc.fopen.restype = POINTER
stored = call("read_sparse", POINTER(libc.fopen(sys.argv[1].encode(), b"r")))
print(*map(min, zip(*[seconds(stored) for _ in range(int(sys.argv[2]))])))
