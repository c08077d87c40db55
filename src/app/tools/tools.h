/* The table of tools, from which the toolbar, the keys and the shortcuts window are made.
 * A tool is one file that derives from BtEditTool, and one row in tools.c. */
#pragma once

#include <glib-object.h>

typedef struct
{
  const char *name;  /* for bt_editor_set_tool() */
  const char *title; /* untranslated */
  const char *icon;
  const char *accelerator; /* bound by bt_commands_install(), so that entries keep their letters */
  GType (*get_type) (void);
} BtToolInfo;

/* All tools in the toolbar's order, ended by one without a name. */
const BtToolInfo *bt_tools (void);
