/* The keys of a window's actions. Unlike an application's accelerators they can come after the
 * focused widget has had its turn, so that an entry keeps its letters, Delete and Ctrl+C. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *trigger; /* as gtk_shortcut_trigger_parse_string() takes it: "<Control>y|F4" */
  const char *action;  /* with its prefix and any target: "win.tool::pen" */
} BtShortcut;

/* GTK_PHASE_BUBBLE is after that widget and GTK_PHASE_CAPTURE before. Menus then show the keys
 * beside the actions. */
void bt_shortcuts_add (GtkWidget *window, GtkPropagationPhase phase, const BtShortcut *shortcuts,
                       int n_shortcuts);
