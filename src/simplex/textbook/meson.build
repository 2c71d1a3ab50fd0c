sources = files(
  'basis.c',
  'engine.c',
  'methods.c',
  'rounded-basis.c',
  'rules.c',
  'run.c',
  'start.c',
  'tableau.c',
  'walk.c',
)
