core_tests += {'render/plot': ['figure', 'plot', 'sheet']}
