gui_tests += ['canvas/canvas']
