core_tests += {'approx': ['methods']}

subdir('arcs')
subdir('trim')
