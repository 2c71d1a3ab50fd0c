sources = files(
  'cp-card.c',
  'cp-gallery.c',
  'cp-help.c',
  'examples.c',
  'topics.c',
)
