sources = files(
  'cp-plot-keys.c',
  'cp-plot-menu.c',
  'cp-plot-pointer.c',
  'cp-plot.c',
)
