sources = files(
  'sheet.c',
)
