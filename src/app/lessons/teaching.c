/* The window's part in lessons and presentations: their actions and keys, and its layout. */
#include "app/window-private.h"

#include "app/lessons/chooser.h"
#include "app/lessons/library.h"
#include "app/lessons/side.h"
#include "app/lessons/sliding-point.h"
#include "app/lessons/text.h"
#include "app/preferences.h"
#include "doc/steps.h"

#include <glib/gi18n.h>

/* On a monitor this many pixels high, a presentation's type is larger still. */
#define TALL_MONITOR 1000

/* A lesson or a presentation arranges its own window, and leaves the preferences as they are. */
static void
follow_preferences (BtWindow *self, gboolean follow)
{
  const struct
  {
    const char *key;
    gpointer object;
    const char *property;
  } bindings[] = {
    { "show-sidebar", self->sidebar_slot, "visible" },
    { "show-plots", self->plots_slot, "visible" },
    { "plot-page", adw_bin_get_child (self->plots_slot), "page" },
  };

  if (follow == self->follows_preferences)
    return;
  self->follows_preferences = follow;
  for (gsize i = 0; i < G_N_ELEMENTS (bindings); i++)
    if (follow)
      g_settings_bind (bt_preferences (), bindings[i].key, bindings[i].object, bindings[i].property,
                       G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_NO_SENSITIVITY);
    else
      g_settings_unbind (bindings[i].object, bindings[i].property);
}

static void
arrange (BtWindow *self)
{
  gboolean has_lesson = bt_editor_get_document (self->editor)->lesson != NULL;
  gboolean presenting = bt_editor_get_presenting (self->editor);

  follow_preferences (self, !has_lesson && !presenting);
  if (has_lesson || presenting)
    gtk_widget_set_visible (GTK_WIDGET (self->sidebar_slot), has_lesson);
  if (has_lesson)
    bt_lesson_side_show_lesson (BT_LESSON_SIDE (adw_bin_get_child (self->sidebar_slot)));
  gtk_widget_set_visible (self->leave_button, presenting && !has_lesson);
}

/* Undo can change the step too. */
static void
follow_step (BtWindow *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtStep *step = bt_document_step (document);

  if (step == self->step)
    return;

  self->step = step;
  arrange (self);
  bt_window_enable_action (self, "previous-step", step && document->step > 0);
  bt_window_enable_action (self, "next-step",
                           step && document->step + 1 < (int) document->lesson->steps->len);
  if (!step)
    return;
  gtk_widget_set_visible (GTK_WIDGET (self->plots_slot), *step->plot != '\0');
  g_object_set (adw_bin_get_child (self->plots_slot), "page", step->plot, NULL);
  bt_canvas_fit (self->canvas);
}

/* With its nodes showing, the first drag already changes the curve. */
static void
hand_over (BtWindow *self)
{
  const BtDocument *document = bt_editor_get_document (self->editor);
  const BtStep *step = bt_document_step (document);
  g_autoptr (BtSelection) selection = NULL;

  if (!step)
    return;

  selection = bt_selection_new ((const BtId *) step->shapes->data, step->shapes->len, NULL, 0);
  bt_editor_set_selection (self->editor, selection);
  bt_editor_set_tool (self->editor, "node");
  bt_editor_set_comparison (self->editor, NULL);
  if (document->n_analyses > 0)
    bt_editor_set_active_analysis (self->editor, document->analyses[0]->id);
  bt_canvas_fit (self->canvas);
}

/* Turning a page is no work that closing would have to ask about. */
static void
turn (BtWindow *self, int by)
{
  g_autoptr (BtDocument) after = NULL;
  const BtDocument *before;
  gboolean was_modified;

  bt_editor_finish_input (self->editor);
  before = bt_editor_get_document (self->editor);
  was_modified = bt_editor_get_modified (self->editor);
  after = bt_edit_go_to_step (before, before->step + by);
  bt_editor_apply (self->editor, after, by > 0 ? _ ("Next Step") : _ ("Previous Step"));
  if (!was_modified)
    bt_editor_mark_saved (self->editor, after);
  hand_over (self);
}

static void
on_previous_step (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  turn (self, -1);
}

static void
on_next_step (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  turn (self, 1);
}

static void
on_lessons (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  bt_lesson_chooser_present (self);
}

static void
on_open_lesson (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  BtWindow *self = data;
  int index = g_variant_get_int32 (parameter);
  gboolean presenting = bt_editor_get_presenting (self->editor);
  g_autoptr (BtDocument) document = NULL;
  BtWindow *window;

  if (index < 0 || index >= bt_library_count ())
    return;

  document = bt_library_load (index);
  window = bt_window_open_document (self, document, bt_lesson_translate (document->lesson->title));
  if (window != self)
    bt_editor_set_presenting (self->editor, FALSE);
  bt_editor_set_presenting (window->editor, presenting);
  gtk_widget_grab_focus (GTK_WIDGET (window->canvas));
}

static gboolean
is_on_tall_monitor (BtWindow *self)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (self));
  GdkMonitor *monitor =
      surface ? gdk_display_get_monitor_at_surface (gdk_surface_get_display (surface), surface)
              : NULL;
  GdkRectangle area = { 0 };

  if (monitor)
    gdk_monitor_get_geometry (monitor, &area);
  return area.height >= TALL_MONITOR;
}

static void
on_presenting_changed (BtWindow *self)
{
  gboolean presenting = bt_editor_get_presenting (self->editor);
  GtkWidget *side = GTK_WIDGET (self->sidebar_slot);
  GtkWidget *frame_parts[] = { self->header_bar, GTK_WIDGET (self->toolbar_slot),
                               gtk_widget_get_first_child (GTK_WIDGET (self->canvas_box)),
                               GTK_WIDGET (self->status_slot) };

  for (gsize i = 0; i < G_N_ELEMENTS (frame_parts); i++)
    gtk_widget_set_visible (frame_parts[i], !presenting);
  gtk_widget_remove_css_class (side, "presenting");
  gtk_widget_remove_css_class (side, "tall");
  if (presenting)
    gtk_widget_add_css_class (side, "presenting");
  if (presenting && is_on_tall_monitor (self))
    gtk_widget_add_css_class (side, "tall");

  g_object_set (self, "fullscreened", presenting, NULL);
  arrange (self);
  bt_canvas_fit (self->canvas);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

/* A presenter who brings up the plots shouldn't have to look for the drawing. */
static void
on_pane_toggled (BtWindow *self)
{
  if (bt_editor_get_presenting (self->editor))
    bt_canvas_fit (self->canvas);
}

/* The desktop has its own ways out of full screen. */
static void
on_fullscreen_changed (BtWindow *self)
{
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)))
    bt_editor_set_presenting (self->editor, FALSE);
}

/* A presenter's clicker sends Page Up and Page Down, or the arrows. */
static const char *
action_of_key (BtWindow *self, guint keyval)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  gboolean presenting = bt_editor_get_presenting (self->editor);
  gboolean arrows_are_free = presenting && bt_editor_get_selection (self->editor)->n_points == 0
                             && (!focus || BT_IS_CANVAS (focus) || GTK_IS_BUTTON (focus));

  if (bt_editor_is_previewing (self->editor)
      || (focus && (GTK_IS_TEXT (focus) || gtk_widget_get_native (focus) != GTK_NATIVE (self))))
    return NULL;
  if (keyval == GDK_KEY_Escape && presenting)
    return "win.present";
  if (!self->step)
    return NULL;
  if (keyval == GDK_KEY_Page_Down || (keyval == GDK_KEY_Right && arrows_are_free))
    return "win.next-step";
  if (keyval == GDK_KEY_Page_Up || (keyval == GDK_KEY_Left && arrows_are_free))
    return "win.previous-step";
  return NULL;
}

static gboolean
on_key (BtWindow *self, guint keyval, guint keycode, GdkModifierType state)
{
  const char *action =
      state & gtk_accelerator_get_default_mod_mask () ? NULL : action_of_key (self, keyval);

  if (action)
    gtk_widget_activate_action (GTK_WIDGET (self), action, NULL);
  return action != NULL;
}

static void
add_switch (BtWindow *self, const char *name, gpointer object, const char *property)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, object, property);

  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
bt_window_init_teaching (BtWindow *self)
{
  static const GActionEntry actions[] = {
    { "lessons", on_lessons },
    { "open-lesson", on_open_lesson, "i" },
    { "previous-step", on_previous_step },
    { "next-step", on_next_step },
  };
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  bt_window_enable_action (self, "previous-step", FALSE);
  bt_window_enable_action (self, "next-step", FALSE);
  add_switch (self, "present", self->editor, "presenting");
  add_switch (self, "show-sidebar", self->sidebar_slot, "visible");
  add_switch (self, "show-plots", self->plots_slot, "visible");

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  bt_sliding_point_attach (self->canvas, self->editor);

  g_signal_connect_swapped (self->editor, "document-changed", G_CALLBACK (follow_step), self);
  g_signal_connect_swapped (self->editor, "loaded", G_CALLBACK (hand_over), self);
  g_signal_connect_swapped (self->editor, "notify::presenting", G_CALLBACK (on_presenting_changed),
                            self);
  g_signal_connect_swapped (self->plots_slot, "notify::visible", G_CALLBACK (on_pane_toggled),
                            self);
  g_signal_connect_swapped (self->sidebar_slot, "notify::visible", G_CALLBACK (on_pane_toggled),
                            self);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (on_fullscreen_changed), NULL);
  arrange (self);
}
