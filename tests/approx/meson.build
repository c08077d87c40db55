core_tests += {'approx': []}

subdir('arcs')
subdir('trim')
