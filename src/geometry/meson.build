sources = files(
  'cone.c',
  'convex-hull.c',
  'plane.c',
  'projection.c',
  'redundancy.c',
  'region.c',
  'solid.c',
)
