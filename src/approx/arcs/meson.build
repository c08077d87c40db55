approx_sources += files(
  'corridor.c',
  'points.c',
  'points/arcs.c',
  'points/breaks.c',
  'points/cubics.c',
  'points/guide.c',
  'pose.c',
)
