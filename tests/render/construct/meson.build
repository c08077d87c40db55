core_tests += {'render/construct': []}
