core_tests += {'approx/arcs': []}
