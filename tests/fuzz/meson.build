fuzz_targets = ['batten', 'curve-json', 'dxf', 'gcode', 'path-data', 'points', 'svg']
fuzz_lib = static_library('batten-fuzz', 'targets.c', dependencies: support_dep)

test(
  'fuzz-seeds',
  executable(
    'test-seeds',
    'test-seeds.c',
    c_args: '-DFUZZ_TARGETS="@0@"'.format(' '.join(fuzz_targets)),
    link_with: fuzz_lib,
    dependencies: support_dep,
  ),
  suite: 'io',
  env: test_env,
  protocol: 'tap',
)

if get_option('fuzz')
  fuzzers = []
  foreach target : fuzz_targets
    fuzzers += executable(
      'fuzz-' + target,
      'fuzzer.c',
      c_args: '-DFUZZ_TARGET="@0@"'.format(target),
      link_args: '-fsanitize=fuzzer',
      link_with: fuzz_lib,
      dependencies: support_dep,
    )
  endforeach
  alias_target('fuzzers', fuzzers)
endif
