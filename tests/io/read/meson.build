core_tests += {'io/read': []}
