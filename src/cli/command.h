/* A command of batten-cli is one file that defines a BtSubcommand, and one row in main.c. */
#pragma once

#include <glib.h>

typedef struct BtSubcommand BtSubcommand;

struct BtSubcommand
{
  const char *name;
  const char *operands; /* and the flags that are needed, for the usage line */
  const char *summary;  /* one untranslated line */
  const char *example;  /* without the program's name */

  /* argv[0] is the command's name. An error in G_OPTION_ERROR, or BT_ERROR_SETTING, is wrong usage
   * and gives the exit status 2; any other gives 1. */
  gboolean (*run) (const BtSubcommand *command, int argc, char **argv, GError **error);
};

extern const BtSubcommand bt_offset_command;
extern const BtSubcommand bt_arcs_command;
extern const BtSubcommand bt_quads_command;
extern const BtSubcommand bt_circle_command;
extern const BtSubcommand bt_convert_command;
extern const BtSubcommand bt_compare_command;
extern const BtSubcommand bt_render_command;
