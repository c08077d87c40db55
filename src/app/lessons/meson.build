app_sources += files(
  'chooser.c',
  'controls.c',
  'lesson-page.c',
  'library.c',
  'side.c',
  'sliding-point.c',
  'teaching.c',
  'text.c',
  'values.c',
)
