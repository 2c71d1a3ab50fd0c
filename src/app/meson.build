sources = files(
  'cp-application.c',
  'settings.c',
)
