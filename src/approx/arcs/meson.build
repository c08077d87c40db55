approx_sources += files()
