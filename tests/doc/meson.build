core_tests += {'doc': []}
