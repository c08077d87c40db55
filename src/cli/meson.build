batten_cli = executable(
  'batten-cli',
  files(
    'compare.c',
    'convert.c',
    'flags.c',
    'input.c',
    'job.c',
    'main.c',
    'output.c',
    'render.c',
    'request.c',
  ),
  dependencies: [core_dep, dependency('gio-unix-2.0', include_type: 'system')],
  install: true,
)
