/* The keyboard: the tool has the first say, then navigation, then the window's shortcuts. */
#include "app/canvas/canvas-private.h"

static GdkModifierType
modifier_of (guint keyval)
{
  switch (keyval)
    {
    case GDK_KEY_Shift_L:
    case GDK_KEY_Shift_R:
      return GDK_SHIFT_MASK;
    case GDK_KEY_Control_L:
    case GDK_KEY_Control_R:
      return GDK_CONTROL_MASK;
    case GDK_KEY_Alt_L:
    case GDK_KEY_Alt_R:
    case GDK_KEY_Meta_L: /* Alt, while Shift is down */
    case GDK_KEY_Meta_R:
      return GDK_ALT_MASK;
    default:
      return 0;
    }
}

static void
set_modifiers (BtCanvas *self, GdkModifierType modifiers)
{
  self->modifiers = modifiers & BT_CANVAS_MODIFIERS;
  bt_canvas_follow_pointer (self);
}

static void
hold_space (BtCanvas *self, gboolean held)
{
  self->space_held = held;
  bt_canvas_update_cursor (self);
}

static gboolean
tool_takes (BtCanvas *self, const BtKey *key)
{
  g_autoptr (BtTool) tool = self->tool ? g_object_ref (self->tool) : NULL;

  if (!tool || !BT_TOOL_GET_CLASS (tool)->key || !BT_TOOL_GET_CLASS (tool)->key (tool, key))
    return FALSE;

  bt_canvas_redraw_tool (self);
  bt_canvas_update_cursor (self);
  return TRUE;
}

static gboolean
opens_menu (BtCanvas *self, const BtKey *key)
{
  if (key->keyval != GDK_KEY_Menu
      && (key->keyval != GDK_KEY_F10 || key->modifiers != GDK_SHIFT_MASK))
    return FALSE;

  g_signal_emit_by_name (self, "context-menu", self->view.width / 2, self->view.height / 2);
  return TRUE;
}

static gboolean
on_key_pressed (BtCanvas *self, guint keyval, guint keycode, GdkModifierType state)
{
  BtKey key = { keyval, state & BT_CANVAS_MODIFIERS, bt_canvas_pixel (self) };

  if (modifier_of (keyval))
    {
      set_modifiers (self, state | modifier_of (keyval));
      return GDK_EVENT_PROPAGATE;
    }

  /* Nothing but the view may change under a drag. */
  if (self->grab != BT_GRAB_NONE)
    {
      if (keyval == GDK_KEY_Escape || (keyval == GDK_KEY_z && key.modifiers == GDK_CONTROL_MASK))
        bt_canvas_cancel_grab (self);
      else
        bt_canvas_navigate (self, &key);
      return GDK_EVENT_STOP;
    }

  if (keyval == GDK_KEY_space && key.modifiers == 0)
    {
      if (!self->space_held)
        tool_takes (self, &key);
      hold_space (self, TRUE);
      return GDK_EVENT_STOP;
    }
  return tool_takes (self, &key) || bt_canvas_navigate (self, &key) || opens_menu (self, &key);
}

static void
on_key_released (BtCanvas *self, guint keyval, guint keycode, GdkModifierType state)
{
  if (modifier_of (keyval))
    set_modifiers (self, state & ~modifier_of (keyval));
  else if (keyval == GDK_KEY_space)
    hold_space (self, FALSE);
}

/* The frame shows only when a key has brought the focus here, not for every key after that. */
static void
on_focus_enter (BtCanvas *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));

  self->shows_focus = gtk_widget_get_mapped (GTK_WIDGET (self)) && GTK_IS_WINDOW (root)
                      && gtk_window_get_focus_visible (GTK_WINDOW (root));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_focus_leave (BtCanvas *self)
{
  self->shows_focus = FALSE;
  hold_space (self, FALSE);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
bt_canvas_bind_keys (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_released);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_enter);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_leave);
}
