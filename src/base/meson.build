sources = files(
  'attributes.c',
  'failure.c',
  'paths.c',
  'progress.c',
  'rational.c',
  'runner.c',
  'store.c',
  'translation.c',
  'vector.c',
)
