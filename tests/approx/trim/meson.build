core_tests += {'approx/trim': []}
