render_sources += files(
  'basis.c',
  'construct.c',
  'convolution.c',
  'curvature.c',
  'ladder.c',
  'site.c',
  'speed-study.c',
  'speed.c',
  'strokes.c',
)
