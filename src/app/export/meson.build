app_sources += files(
  'chore.c',
  'export-dialog.c',
  'export-options.c',
  'import-dialog.c',
  'offer.c',
  'preview.c',
  'sketch.c',
)
