sources = files(
  'exact-factors.c',
  'exact-lu.c',
  'factors.c',
  'lifting.c',
  'matrix.c',
  'modular-lu.c',
  'peeling.c',
  'sparse-lu.c',
)
