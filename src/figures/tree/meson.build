sources = files(
  'tree.c',
)
