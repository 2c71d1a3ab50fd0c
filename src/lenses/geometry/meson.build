sources = files(
  'json.c',
  'lens.c',
  'page.c',
)
