/* batten-cli from outside: its commands, by themselves and by other people's programs. */
#include "cli/harness.h"
#include "cli/suites.h"

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_command_tests ();
  add_figure_tests ();
  add_manual_tests ();
  add_controller_tests ();
  add_viewer_tests ();
  return g_test_run ();
}
