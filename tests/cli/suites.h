/* The groups of tests. Each is in the file of its name. */
#pragma once

void add_command_tests (void);
void add_figure_tests (void);
void add_manual_tests (void);
void add_controller_tests (void);
void add_viewer_tests (void);
