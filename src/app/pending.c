/* Stand-ins for the parts of the window that are still being written. The real ones override them.
 */
#include "app/tools/commands.h"
#include "app/tools/knot-bar.h"
#include "app/tools/selection-panel.h"
#include "app/tools/tool-options.h"
#include "app/tools/tools.h"

#define WEAK __attribute__ ((weak))
#define NOTHING g_object_new (GTK_TYPE_BOX, "visible", FALSE, NULL)

WEAK void
bt_commands_install (GtkWidget *window, BtEditor *editor)
{
}
WEAK GMenuModel *
bt_commands_menu_new (void)
{
  return G_MENU_MODEL (g_menu_new ());
}
WEAK GtkWidget *
bt_commands_shortcuts_new (void)
{
  return g_object_new (GTK_TYPE_SHORTCUTS_SECTION, NULL);
}
WEAK GtkWidget *
bt_knot_bar_new (BtEditor *editor)
{
  return NOTHING;
}
WEAK GtkWidget *
bt_selection_panel_new (BtEditor *editor)
{
  return NOTHING;
}
WEAK GtkWidget *
bt_tool_options_new (BtEditor *editor, BtCanvas *canvas)
{
  return NOTHING;
}
WEAK const BtToolInfo *
bt_tools (void)
{
  static const BtToolInfo none;
  return &none;
}
