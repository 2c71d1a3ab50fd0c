sources = files(
  'attributes.c',
  'failure.c',
  'parallel.c',
  'paths.c',
  'progress.c',
  'rational.c',
  'runner.c',
  'store.c',
  'translation.c',
  'vector.c',
)
