/* The base class of tools, which does nothing but carry the signal. */
#include "app/canvas/tool.h"

static guint changed_signal;

G_DEFINE_ABSTRACT_TYPE (BtTool, bt_tool, G_TYPE_OBJECT)

void
bt_tool_changed (BtTool *tool)
{
  g_signal_emit (tool, changed_signal, 0);
}

static void
bt_tool_class_init (BtToolClass *klass)
{
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
}

static void
bt_tool_init (BtTool *self)
{
}
