io_sources += files(
  'batten.c',
  'curve-json.c',
  'export.c',
  'file.c',
  'format.c',
  'json-reader.c',
  'json-writer.c',
  'number.c',
  'path-json.c',
  'toolpath.c',
)

subdir('read')
subdir('write')
