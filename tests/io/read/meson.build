reading_lib = static_library(
  'batten-test-reading',
  files('dxf-text.c', 'reading.c'),
  dependencies: support_dep,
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
  test('io-read-' + name, program, suite: 'io', env: test_env, protocol: 'tap')
endforeach
