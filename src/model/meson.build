sources = files(
  'change.c',
  'discrete.c',
  'dual.c',
  'equality-form.c',
  'linear.c',
  'problem.c',
)
