render_sources += files()

subdir('construct')
subdir('plot')
