core_tests += {'io': []}

subdir('read')
