gui_tests += ['lessons/lessons', 'lessons/values']
