core_tests += {'approx': ['approximate', 'circles', 'methods', 'offsets', 'quads', 'trace']}

subdir('arcs')
subdir('trim')
