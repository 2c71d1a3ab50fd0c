sources = files(
  'block-view.c',
  'controls.c',
  'cp-canvas.c',
  'cp-exact-scale.c',
  'cp-exercise-button.c',
  'cp-panel.c',
  'cp-slider.c',
  'cp-sweep-bar.c',
  'cp-transport.c',
)
