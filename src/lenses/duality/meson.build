sources = files(
  'bound-words.c',
  'dual-words.c',
  'duality.c',
  'json.c',
  'layers.c',
  'pairing-words.c',
  'slackness-check.c',
  'slackness-words.c',
  'text.c',
)
