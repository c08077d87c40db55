core_tests += {'approx/arcs': ['points']}
