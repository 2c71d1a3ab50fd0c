sources = files(
  'bounded.c',
  'dual.c',
  'model.c',
  'primal.c',
)
