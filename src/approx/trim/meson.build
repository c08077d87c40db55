approx_sources += files('region.c', 'sides.c')
