# The system's Python has the system's modules; one that comes first on the PATH may not.
python = find_program('/usr/bin/python3', 'python3')
json_dep = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')

# It links nothing of Batten's, and json-glib reads the JSON.
cli_tests = executable(
  'test-cli',
  files(
    'commands.c',
    'controllers.c',
    'figures.c',
    'harness.c',
    'manuals.c',
    'part.c',
    'test-cli.c',
    'viewers.c',
  ),
  c_args: '-DPYTHON="@0@"'.format(python.full_path()),
  include_directories: [test_includes, includes],
  dependencies: [m_dep, gio_dep, json_dep],
)

foreach name : ['commands', 'controllers', 'figures', 'manuals', 'viewers']
  test(
    'cli-' + name,
    cli_tests,
    args: ['-p', '/' + name],
    depends: [batten_cli, batten],
    suite: 'cli',
    env: test_env,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
