sources = files(
  'cp-editor.c',
  'cp-swatches.c',
  'cp-verdict.c',
)
