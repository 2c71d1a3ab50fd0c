sources = files(
  'analysis.c',
  'choice.c',
  'control.c',
  'lens.c',
  'plot-controls.c',
  'plot.c',
)
