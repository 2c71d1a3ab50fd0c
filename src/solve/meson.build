sources = files(
  'bounded-proof.c',
  'certificate.c',
  'last-corner.c',
  'lp-basis.c',
  'picture.c',
  'projected-region.c',
  'solution.c',
  'study.c',
  'integer/node.c',
  'integer/plane-hull.c',
  'integer/search.c',
  'integer/tighten.c',
)
