core_tests += {'geom': []}
