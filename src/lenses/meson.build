sources = files(
  'registry.c',
)
