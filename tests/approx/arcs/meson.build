core_tests += {'approx/arcs': ['bound', 'points']}
