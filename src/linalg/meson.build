sources = files(
  'exact-lu.c',
  'factors.c',
  'lifting.c',
  'matrix.c',
  'modular-lu.c',
  'peeling.c',
)
