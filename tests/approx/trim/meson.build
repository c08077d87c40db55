trim_support = static_library(
  'batten-test-trim',
  files('oracle.c', 'outcome.c', 'random-scene.c', 'scene.c'),
  dependencies: support_dep,
)

foreach name : ['open', 'random', 'region']
  id = 'approx-trim-' + name
  program = executable(
    'test-' + id,
    'test-' + name + '.c',
    dependencies: support_dep,
    link_with: trim_support,
  )
  test(id, program, suite: 'approx', env: test_env, protocol: 'tap', timeout: 300)
endforeach
