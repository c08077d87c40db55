/* A command of batten-cli is one file that defines a BtCommand, and one row in main.c. */
#pragma once

#include <glib.h>

typedef struct BtCommand BtCommand;

struct BtCommand
{
  const char *name;
  const char *operands; /* and the flags that are needed, for the usage line */
  const char *summary;  /* one untranslated line */
  const char *example;  /* without the program's name */

  /* argv[0] is the command's name. An error in G_OPTION_ERROR, or BT_ERROR_SETTING, is wrong usage
   * and gives the exit status 2; any other gives 1. */
  gboolean (*run) (const BtCommand *command, int argc, char **argv, GError **error);
};

extern const BtCommand bt_offset_command;
extern const BtCommand bt_arcs_command;
extern const BtCommand bt_quads_command;
extern const BtCommand bt_circle_command;
extern const BtCommand bt_convert_command;
extern const BtCommand bt_compare_command;
extern const BtCommand bt_render_command;
