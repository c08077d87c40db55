# The system's Python has the system's modules; one that comes first on the PATH may not.
python = find_program('/usr/bin/python3', 'python3')

cli_env = test_env
cli_env.set('BATTEN_CLI', batten_cli.full_path())
cli_env.set('BATTEN_PROGRAM', batten.full_path())

foreach name : ['commands', 'figures', 'manuals', 'readers']
  test(
    'cli-' + name,
    python,
    args: ['-B', files('test_' + name + '.py')],
    depends: [batten_cli, batten],
    suite: 'cli',
    env: cli_env,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
