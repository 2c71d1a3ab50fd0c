sources = files(
  'chart.c',
)
