gui_tests += ['tools/drawing', 'tools/editing']
