render_sources += files(
  'comb.c',
  'cost.c',
  'damage.c',
  'error-text.c',
  'framing.c',
  'grid.c',
  'layer.c',
  'legend.c',
  'outline.c',
  'overhang.c',
  'painter.c',
  'palette.c',
  'result-marks.c',
  'scene.c',
  'shape-marks.c',
  'stations.c',
  'symbol.c',
  'view.c',
  'whiskers.c',
)

subdir('construct')
subdir('plot')
