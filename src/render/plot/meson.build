render_sources += files(
  'csv.c',
  'draw.c',
  'frame.c',
  'ink.c',
  'legend.c',
  'plot.c',
  'readout.c',
  'series.c',
  'ticks.c',
)
