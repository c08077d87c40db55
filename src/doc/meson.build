doc_sources += files(
  'analysis.c',
  'document.c',
  'edit.c',
  'history.c',
  'selection.c',
  'shape.c',
  'units.c',
)
