sources = files(
  'description.c',
  'drag.c',
  'focus.c',
  'nudge.c',
  'objective.c',
  'plot.c',
  'shift.c',
  'snapping.c',
)
