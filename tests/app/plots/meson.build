gui_tests += ['plots/pane']
