sources = files(
  'cp-appearance.c',
  'cp-highlight.c',
  'cp-layers.c',
  'cp-lens-state.c',
)
