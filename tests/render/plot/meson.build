core_tests += {'render/plot': []}
