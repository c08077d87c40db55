io_sources += files()

subdir('read')
