with_display = find_program('with-display')

harness_lib = static_library(
  'batten-harness',
  'drawings.c',
  'harness.c',
  dependencies: [app_deps, support_dep],
)
harness_dep = declare_dependency(link_with: harness_lib, dependencies: [app_dep, support_dep])

gui_env = test_env
gui_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
gui_env.set('BATTEN_PROGRAM', batten.full_path())

# Tests that open windows, each on a display of its own. 'tools/pen' builds tools/test-pen.c as the
# test app-tools-pen.
gui_tests = ['files', 'sidebar', 'window']

subdir('canvas')
subdir('export')
subdir('lessons')
subdir('plots')
subdir('tools')

foreach name : gui_tests
  id = 'app-' + name.replace('/', '-')
  source = name.contains('/') ? name.replace('/', '/test-') : 'test-' + name
  program = executable(
    'test-' + id,
    source + '.c',
    dependencies: harness_dep,
    link_depends: compiled_schema,
  )
  test(
    id,
    with_display,
    args: program,
    depends: batten,
    suite: 'app',
    env: gui_env,
    protocol: 'tap',
    timeout: 600,
  )
endforeach

benchmark(
  'large-drawing',
  with_display,
  args: executable(
    'bench-large-drawing',
    'bench-large-drawing.c',
    dependencies: harness_dep,
    link_depends: compiled_schema,
  ),
  env: {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'},
  timeout: 600,
)
