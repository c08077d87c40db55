core_tests += {'engine': []}
