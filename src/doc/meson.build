doc_sources += files(
  'analysis.c',
  'arrange.c',
  'document.c',
  'edit.c',
  'history.c',
  'selection.c',
  'shape.c',
  'sources.c',
  'units.c',
)
