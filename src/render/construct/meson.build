render_sources += files('construct.c')
