sources = files(
  'cp-column.c',
  'dialog.c',
  'speech.c',
  'tile-cache.c',
  'toast.c',
  'widgets.c',
)
