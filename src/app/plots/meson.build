app_sources += files(
  'compare-page.c',
  'figure-dialog.c',
  'method-table.c',
  'notice.c',
  'overlays.c',
  'plot-page.c',
  'plot-pane.c',
  'plot-view-keys.c',
  'plot-view-pointer.c',
  'plot-view.c',
  'saving.c',
  'tuning.c',
)
