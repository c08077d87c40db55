batten_cli = executable(
  'batten-cli',
  files(
    'convert.c',
    'flags.c',
    'input.c',
    'job.c',
    'main.c',
    'output.c',
    'request.c',
  ),
  dependencies: [core_dep, dependency('gio-unix-2.0', include_type: 'system')],
  install: true,
)
