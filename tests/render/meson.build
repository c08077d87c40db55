core_tests += {'render': ['outline', 'scene', 'view']}

subdir('construct')
subdir('plot')
