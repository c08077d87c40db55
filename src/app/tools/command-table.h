/* The table of editing commands, from which the actions, keys, menus and buttons are made. */
#pragma once

#include "app/canvas/canvas.h"
#include "doc/change.h"

typedef enum
{
  BT_GROUP_CLIPBOARD,
  BT_GROUP_SELECTION,
  BT_GROUP_ARRANGE,
  BT_GROUP_COMBINE,
  BT_GROUP_NODES,
  BT_GROUP_KINDS,
  BT_GROUP_CONNECT,
  BT_GROUP_PATHS,
  BT_GROUP_SEGMENTS,
  BT_GROUP_SPLINES,
} BtCommandGroup;

/* What must be selected for a command to be offered. */
typedef enum
{
  BT_NEEDS_NOTHING,
  BT_NEEDS_SHAPES,
  BT_NEEDS_POINTS,
} BtCommandNeed;

/* The texts are untranslated. */
typedef struct
{
  BtCommandGroup group;
  const char *name; /* of its action */
  const char *title;
  const char *keys; /* as BtShortcut has them, or NULL */
  const char *icon; /* or NULL */
  BtCommandNeed need;

  /* An edit, and what to tell the user where it finds nothing to do. */
  BtSelectionEdit edit;
  const char *advice;

  /* Or anything else. */
  void (*run) (BtEditor *editor, BtCanvas *canvas);
} BtCommand;

/* All commands, group by group, ended by one without a name. */
const BtCommand *bt_commands (void);

/* Returns a new string: the name of its action with the prefix. */
char *bt_command_action (const BtCommand *command);

/* Returns a new string: the first of its keys; or NULL. */
char *bt_command_key (const BtCommand *command);

/* Returns a new menu of the groups from first to last, each as a section. */
GMenu *bt_command_menu_new (BtCommandGroup first, BtCommandGroup last);

/* Returns a new context menu: that of the node tool, or that of the others. */
GMenuModel *bt_command_context_menu_new (gboolean for_nodes);

/* Adds a button for each command of those groups, with separators between the groups. */
void bt_command_add_buttons (GtkBox *box, BtCommandGroup first, BtCommandGroup last);
