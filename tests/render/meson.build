core_tests += {'render': []}

subdir('construct')
subdir('plot')
