sources = files(
  'column-names.c',
  'json.c',
  'latex.c',
  'page.c',
  'region-words.c',
  'solid-words.c',
  'solution-words.c',
  'spreadsheet.c',
  'statement.c',
  'table.c',
  'typeset.c',
)
