geom_sources += files()
