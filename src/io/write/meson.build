io_sources += files(
  'options.c',
  'repertoire.c',
)
