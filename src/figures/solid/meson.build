sources = files(
  'axes.c',
  'corners.c',
  'faces.c',
  'framing.c',
  'lattice.c',
  'mesh.c',
  'objective.c',
  'shapes.c',
  'solid.c',
)
