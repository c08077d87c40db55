app_sources += files(
  'backing.c',
  'canvas-draw.c',
  'canvas-keys.c',
  'canvas-pointer.c',
  'canvas-view.c',
  'canvas.c',
  'hover.c',
  'ruler.c',
  'screen.c',
  'sprite.c',
  'tool.c',
)
