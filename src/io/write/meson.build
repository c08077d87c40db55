io_sources += files(
  'cut-order.c',
  'dxf-frame.c',
  'dxf.c',
  'gcode-moves.c',
  'gcode.c',
  'options.c',
  'repertoire.c',
  'svg.c',
)
