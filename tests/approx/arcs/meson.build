core_tests += {'approx/arcs': ['bound', 'methods', 'points']}
