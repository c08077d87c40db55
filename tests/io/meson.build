# localedef ends with 1 for the categories that this locale lacks.
localedef = find_program('localedef', required: false)
comma_locale = []
if localedef.found()
  comma_locale = custom_target(
    input: 'fixtures/comma.locale',
    output: 'comma',
    command: [
      'sh', '-c', '"$0" --quiet --force -i "$1" "./$2"; test -f "$2/LC_NUMERIC"',
      localedef, '@INPUT@', '@OUTPUT@',
    ],
  )
endif

documents_lib = static_library('batten-test-documents', 'documents.c', dependencies: support_dep)

foreach name : ['batten', 'curve-json', 'export', 'file', 'gcode']
  program = executable(
    'test-io-' + name,
    'test-' + name + '.c',
    link_with: documents_lib,
    dependencies: support_dep,
  )
  test('io-' + name, program, depends: comma_locale, suite: 'io', env: test_env, protocol: 'tap', timeout: 300)
endforeach

subdir('read')
