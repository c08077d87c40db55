gui_tests += ['export/dialogs']
