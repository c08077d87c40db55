io_sources += files(
  'analysis-json.c',
  'batten.c',
  'curve-json.c',
  'export.c',
  'file.c',
  'format.c',
  'json-reader.c',
  'json-writer.c',
  'lesson-json.c',
  'number.c',
  'path-json.c',
  'toolpath.c',
)

subdir('read')
subdir('write')
