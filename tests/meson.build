test_includes = include_directories('.')
test_env = environment(
  {
    'G_TEST_SRCDIR': meson.current_source_dir(),
    'G_TEST_BUILDDIR': meson.current_build_dir(),
    'G_DEBUG': 'gc-friendly',
    'G_SLICE': 'always-malloc',
    'LC_ALL': 'C.UTF-8',
    'LSAN_OPTIONS': 'print_suppressions=0:suppressions='
    + (meson.current_source_dir() / 'support' / 'leaks.supp'),
  },
)

subdir('support')

# Tests that need no display. {'geom': ['roots']} builds geom/test-roots.c as the test geom-roots.
core_tests = {}

subdir('geom')
subdir('approx')
subdir('doc')
subdir('engine')
subdir('io')
subdir('render')

foreach folder, names : core_tests
  foreach name : names
    id = folder.replace('/', '-') + '-' + name
    program = executable('test-' + id, folder / 'test-' + name + '.c', dependencies: support_dep)
    test(id, program, suite: folder.split('/')[0], env: test_env, protocol: 'tap', timeout: 300)
  endforeach
endforeach

test(
  'layers',
  executable('test-layers', 'test-layers.c', dependencies: glib_dep),
  env: test_env,
  protocol: 'tap',
)

subdir('cli')
subdir('app')
subdir('data')
subdir('fuzz')
subdir('benchmarks')
