approx_sources += files()

subdir('arcs')
subdir('trim')
