app_sources = files(
  'analysis-card.c',
  'analysis-summary.c',
  'application.c',
  'dialogs.c',
  'draft.c',
  'editor-commands.c',
  'editor-document.c',
  'editor.c',
  'errand.c',
  'icon-guard.c',
  'number-entry.c',
  'origin.c',
  'overlay-panel.c',
  'preferences.c',
  'propose.c',
  'reading.c',
  'recent.c',
  'recovery.c',
  'settings-panel.c',
  'shape-list.c',
  'shape-model.c',
  'shape-row.c',
  'shortcuts.c',
  'sidebar.c',
  'slider.c',
  'status-bar.c',
  'storage.c',
  'toolbar.c',
  'watch.c',
  'window-actions.c',
  'window-analyses.c',
  'window-open.c',
  'window-save.c',
  'window.c',
)

subdir('canvas')
subdir('export')
subdir('lessons')
subdir('plots')
subdir('tools')

# A library, so that tests can open real windows. Its resources register themselves, which a linker
# can't know, so it is linked whole.
app_deps = [core_dep, gtk_dep, adw_dep]
app_lib = static_library(
  'batten-app',
  app_sources,
  app_resources,
  c_pch: 'pch/app.h',
  dependencies: app_deps,
)
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)

batten = executable(
  'batten',
  'main.c',
  dependencies: app_dep,
  link_depends: compiled_schema,
  install: true,
)
