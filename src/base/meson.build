sources = files(
  'attributes.c',
  'paths.c',
  'progress.c',
  'rational.c',
  'store.c',
  'translation.c',
  'vector.c',
)
