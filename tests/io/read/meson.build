reading_lib = static_library(
  'batten-test-reading',
  files('dxf-text.c', 'reading.c'),
  dependencies: support_dep,
)

# Fontconfig keeps its cache by offsets, which the leak checker can't follow.
reading_env = test_env
reading_env.set(
  'LSAN_OPTIONS',
  'print_suppressions=0:suppressions=' + meson.project_source_root() / 'tests/app/leaks.supp',
)

reading_tests = [
  'chain',
  'dxf',
  'dxf-file',
  'lettering',
  'path-data',
  'point-list',
  'svg',
  'svg-file',
]

foreach name : reading_tests
  program = executable(
    'test-' + name,
    'test-' + name + '.c',
    link_with: reading_lib,
    dependencies: support_dep,
  )
  test('io-read-' + name, program, suite: 'io', env: reading_env, protocol: 'tap')
endforeach
