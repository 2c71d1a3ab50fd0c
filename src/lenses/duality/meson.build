sources = files(
  'bound-words.c',
  'bounds-page.c',
  'dual-page.c',
  'dual-words.c',
  'duality.c',
  'json.c',
  'layers.c',
  'lens.c',
  'pairing-words.c',
  'slackness-check.c',
  'slackness-page.c',
  'slackness-words.c',
)
