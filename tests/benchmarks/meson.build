benchmark(
  'methods',
  executable('bench-methods', 'bench-methods.c', dependencies: support_dep),
  timeout: 300,
)

benchmark(
  'canvas',
  with_display,
  args: executable(
    'bench-canvas',
    'bench-canvas.c',
    dependencies: harness_dep,
    link_depends: compiled_schema,
  ),
  env: {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'},
  timeout: 600,
)

benchmark(
  'plots',
  executable('bench-plots', 'bench-plots.c', dependencies: support_dep),
  timeout: 300,
)

benchmark(
  'trim',
  executable('bench-trim', 'bench-trim.c', dependencies: support_dep),
  timeout: 600,
)
