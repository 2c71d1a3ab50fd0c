sources = files(
  'dual.c',
  'exact-basis.c',
  'lp.c',
  'pivot.c',
  'primal.c',
  'proof.c',
  'rounded-tableau.c',
  'scaling.c',
  'solve.c',
)
