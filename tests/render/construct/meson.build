core_tests += {'render/construct': ['construct', 'site']}
