/* The window: puts its parts together, and keeps its title, messages and remembered size. */
#include "app/window-private.h"

#include "app/lessons/side.h"
#include "app/number-entry.h"
#include "app/plots/plot-pane.h"
#include "app/preferences.h"
#include "app/recent.h"
#include "app/toolbar.h"
#include "app/tools/commands.h"
#include "app/tools/knot-bar.h"
#include "app/tools/tool-options.h"
#include "app/watch.h"
#include "doc/edit.h"

#include <glib/gi18n.h>

/* A toast stays for the first many seconds, and one more for each of so many characters. */
#define TOAST_SECONDS 4
#define CHARACTERS_PER_SECOND 20

/* Neither the canvas nor the plots come back with less than this share of the height. */
#define LEAST_SHARE 0.05

G_DEFINE_FINAL_TYPE (BtWindow, bt_window, ADW_TYPE_APPLICATION_WINDOW)

static void
update_title (BtWindow *self)
{
  const BtOrigin *origin = bt_storage_get_origin (self->storage);
  const char *mark = bt_editor_get_modified (self->editor) ? "• " : "";
  g_autofree char *title = g_strconcat (mark, origin->name, NULL);
  g_autofree char *folder = origin->file ? bt_file_folder_name (origin->file) : NULL;

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, folder ? folder : "");
}

static void
on_toast_dismissed (BtWindow *self)
{
  g_clear_weak_pointer (&self->toast);
}

/* A new message replaces the last, instead of waiting its turn. */
AdwToast *
bt_window_toast_new (const char *text)
{
  AdwToast *toast = adw_toast_new ("");
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                   PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);

  /* The toast's own title would cut a long reason short. */
  gtk_widget_add_css_class (label, "message");
  adw_toast_set_custom_title (toast, label);
  adw_toast_set_timeout (toast, TOAST_SECONDS + g_utf8_strlen (text, -1) / CHARACTERS_PER_SECOND);
  return toast;
}

void
bt_window_show_toast (BtWindow *self, AdwToast *toast)
{
  if (self->toast)
    adw_toast_dismiss (self->toast);
  g_set_weak_pointer (&self->toast, toast);
  g_signal_connect_object (toast, "dismissed", G_CALLBACK (on_toast_dismissed), self,
                           G_CONNECT_SWAPPED);
  adw_toast_overlay_add_toast (self->toasts, toast);
}

static void
show_message (BtWindow *self, const char *text)
{
  bt_window_show_toast (self, bt_window_toast_new (text));
}

/* What the user has typed but not yet entered is part of their work. */
static void
commit_typing (BtWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  GtkWidget *entry = focus ? gtk_widget_get_ancestor (focus, BT_TYPE_NUMBER_ENTRY) : NULL;

  if (entry)
    bt_number_entry_commit (BT_NUMBER_ENTRY (entry));
}

/* The paned only knows its height once it is laid out. From then on it keeps the share itself. */
static void
on_paned_measured (BtWindow *self)
{
  int height = gtk_widget_get_height (GTK_WIDGET (self->paned));
  double share = g_settings_get_double (bt_preferences (), "plots-share");

  if (self->paned_placed || height == 0)
    return;

  self->paned_placed = TRUE;
  gtk_paned_set_position (self->paned, (int) round (height * (1 - share)));
}

static void
remember_layout (BtWindow *self)
{
  GSettings *preferences = bt_preferences ();
  double paned_height = gtk_widget_get_height (GTK_WIDGET (self->paned));
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set (preferences, "window-size", "(ii)", width, height);
  g_settings_set_boolean (preferences, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));

  if (self->paned_placed && gtk_widget_get_mapped (GTK_WIDGET (self->plots_slot)))
    {
      double share = 1 - gtk_paned_get_position (self->paned) / paned_height;

      g_settings_set_double (preferences, "plots-share",
                             CLAMP (share, LEAST_SHARE, 1 - LEAST_SHARE));
    }
}

static void
restore_layout (BtWindow *self)
{
  GSettings *preferences = bt_preferences ();
  int width, height;

  g_settings_get (preferences, "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (preferences, "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));
}

static void
add_canvas (BtWindow *self)
{
  static const char *const keys[] = { "show-grid", "show-rulers", "show-readout" };
  GtkWidget *canvas = bt_canvas_new (self->editor);

  self->canvas = BT_CANVAS (canvas);
  bt_canvas_install_actions (self->canvas, G_ACTION_MAP (self));
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    g_settings_bind (bt_preferences (), keys[i], canvas, keys[i], G_SETTINGS_BIND_GET);

  gtk_box_prepend (self->canvas_box, bt_tool_options_new (self->editor, self->canvas));
  gtk_overlay_set_child (self->canvas_overlay, canvas);
  gtk_overlay_add_overlay (self->canvas_overlay, bt_knot_bar_new (self->editor));
  gtk_window_set_focus (GTK_WINDOW (self), canvas);
}

static void
add_plots (BtWindow *self)
{
  GtkWidget *plots = bt_plot_pane_new (self->editor, self->canvas);

  adw_bin_set_child (self->plots_slot, plots);
  bt_plot_pane_install_actions (BT_PLOT_PANE (plots), G_ACTION_MAP (self));
}

static void
add_menus (BtWindow *self)
{
  g_autoptr (GMenuModel) recent = bt_recent_menu_new ();
  g_autoptr (GMenuModel) commands = bt_commands_menu_new ();

  g_menu_append_section (self->open_menu, NULL, recent);
  g_menu_prepend_submenu (self->edit_section, _ ("_Edit"), commands);
  bt_commands_install (GTK_WIDGET (self), self->editor, self->canvas);
}

static BtEditor *
editor_new_in_preferred_unit (void)
{
  BtEditor *editor = bt_editor_new ();
  g_autofree char *unit = g_settings_get_string (bt_preferences (), "unit");
  g_autoptr (BtDocument) document =
      bt_edit_set_unit (bt_editor_get_document (editor), bt_name_index (bt_unit_names, unit));

  bt_editor_load (editor, document);
  return editor;
}

BtWindow *
bt_window_new (GtkApplication *application)
{
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();
  BtWindow *self = g_object_new (BT_TYPE_WINDOW, "application", application, NULL);

  /* In a group of its own, its dialogs leave the other windows usable. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));
  return self;
}

BtEditor *
bt_window_get_editor (BtWindow *self)
{
  return self->editor;
}

BtCanvas *
bt_window_get_canvas (BtWindow *self)
{
  return self->canvas;
}

gboolean
bt_window_is_busy (BtWindow *self)
{
  return self->n_readings > 0 || bt_storage_is_saving (self->storage)
         || bt_editor_get_busy (self->editor) || !bt_canvas_is_settled (self->canvas);
}

void
bt_window_enable_action (BtWindow *self, const char *name, gboolean enabled)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self), name);

  g_simple_action_set_enabled (G_SIMPLE_ACTION (action), enabled);
}

static gboolean
bt_window_close_request (GtkWindow *window)
{
  BtWindow *self = BT_WINDOW (window);

  remember_layout (self);
  if (!bt_window_may_close (self))
    return GDK_EVENT_STOP;
  return GTK_WINDOW_CLASS (bt_window_parent_class)->close_request (window);
}

/* In GTK 4.8 a window's actions outlive it. They would keep the editor and its drawings alive, and
 * those that follow a preference would tell a freed window of its changes. */
static void
remove_actions (BtWindow *self)
{
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self));

  for (int i = 0; names[i]; i++)
    g_action_map_remove_action (G_ACTION_MAP (self), names[i]);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "edit", NULL);
}

/* Work in the background may keep a destroyed window alive, so it is ended here already. */
static void
shut_down (BtWindow *self)
{
  if (!self->readings)
    return;

  /* An entry commits its text when it loses the focus, which must be while all parts are whole. */
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  g_cancellable_cancel (self->readings);
  g_clear_object (&self->readings);
  g_signal_handlers_disconnect_by_data (self->editor, self);
  g_signal_handlers_disconnect_by_data (self->storage, self);
  bt_storage_close (self->storage);
  bt_editor_close (self->editor);
  remove_actions (self);
}

static void
bt_window_unrealize (GtkWidget *widget)
{
  shut_down (BT_WINDOW (widget));
  GTK_WIDGET_CLASS (bt_window_parent_class)->unrealize (widget);
}

static void
bt_window_dispose (GObject *object)
{
  shut_down (BT_WINDOW (object));
  g_clear_weak_pointer (&BT_WINDOW (object)->toast);
  G_OBJECT_CLASS (bt_window_parent_class)->dispose (object);
}

static void
bt_window_finalize (GObject *object)
{
  BtWindow *self = BT_WINDOW (object);

  g_object_unref (self->storage);
  g_object_unref (self->editor);
  G_OBJECT_CLASS (bt_window_parent_class)->finalize (object);
}

static void
bt_window_class_init (BtWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = bt_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = bt_window_finalize;
  widget_class->unrealize = bt_window_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = bt_window_close_request;

  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/window.ui");
  gtk_widget_class_bind_template_child (widget_class, BtWindow, header_bar);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, title);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, open_menu);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, edit_section);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, banner);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, banner_label);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, reload_button);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, toolbar_slot);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, paned);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, canvas_box);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, canvas_overlay);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, leave_button);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, plots_slot);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, sidebar_slot);
  gtk_widget_class_bind_template_child (widget_class, BtWindow, status_slot);
  gtk_widget_class_bind_template_callback (widget_class, on_paned_measured);
}

static void
bt_window_init (BtWindow *self)
{
  self->editor = editor_new_in_preferred_unit ();
  self->storage = bt_storage_new (self->editor);
  self->readings = g_cancellable_new ();
  gtk_widget_init_template (GTK_WIDGET (self));

  add_canvas (self);
  add_plots (self);
  add_menus (self);
  self->status_bar = BT_STATUS_BAR (bt_status_bar_new (self->editor, self->canvas));
  adw_bin_set_child (self->status_slot, GTK_WIDGET (self->status_bar));
  adw_bin_set_child (self->toolbar_slot, bt_toolbar_new ());
  adw_bin_set_child (self->sidebar_slot, bt_lesson_side_new (self->editor));

  bt_window_init_actions (self);
  bt_window_init_analyses (self);
  bt_window_init_opening (self);
  bt_window_init_saving (self);
  bt_window_init_teaching (self);
  restore_layout (self);

  g_signal_connect_swapped (self->editor, "finish-input", G_CALLBACK (commit_typing), self);
  g_signal_connect_swapped (self->editor, "message", G_CALLBACK (show_message), self);
  bt_watch (self->editor, G_CALLBACK (update_title), self, "notify::modified", NULL);
  bt_watch (self->storage, G_CALLBACK (update_title), self, "changed", NULL);
}
