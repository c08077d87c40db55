/* The options of the text tool. */
#include "app/tools/text-options.h"

#include "app/dialogs.h"
#include "app/preferences.h"
#include "app/tools/option-binding.h"
#include "app/watch.h"

#include <glib/gi18n.h>

struct _BtTextOptions
{
  GtkBox parent_instance;

  BtTextTool *tool;
  BtCanvas *canvas;

  GtkEditable *text;
  GtkLabel *font_name;
  GtkPopover *font_popover;
  BtNumberEntry *text_size;
};

G_DEFINE_FINAL_TYPE (BtTextOptions, bt_text_options, GTK_TYPE_BOX)

static void
on_text_changed (BtTextOptions *self)
{
  bt_text_tool_set_text (self->tool, gtk_editable_get_text (self->text));
}

static void
on_text_activated (BtTextOptions *self)
{
  bt_text_tool_finish (self->tool);
}

static gboolean
on_text_key (BtTextOptions *self, guint keyval)
{
  if (keyval == GDK_KEY_Escape)
    bt_text_tool_give_up (self->tool);
  return keyval == GDK_KEY_Escape;
}

static void
resume_typing (BtTextOptions *self)
{
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->text));
}

static void
on_finished (BtTextOptions *self)
{
  gtk_editable_set_text (self->text, "");
  if (gtk_widget_get_state_flags (GTK_WIDGET (self)) & GTK_STATE_FLAG_FOCUS_WITHIN)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
show_font (BtTextOptions *self)
{
  g_autofree char *font = g_settings_get_string (bt_preferences (), "text-font");
  g_autofree char *file = g_path_is_absolute (font) ? g_filename_display_basename (font) : NULL;

  gtk_label_set_text (self->font_name, file ? file : *font ? font : _("Default Font"));
}

static void
on_font_chosen (BtTextOptions *self, GParamSpec *property, GtkFontChooser *chooser)
{
  g_autoptr (PangoFontDescription) description = gtk_font_chooser_get_font_desc (chooser);
  g_autofree char *font = NULL;

  if (!description || !gtk_widget_get_mapped (GTK_WIDGET (chooser)))
    return;
  pango_font_description_unset_fields (description, PANGO_FONT_MASK_SIZE);
  font = pango_font_description_to_string (description);
  g_settings_set_string (bt_preferences (), "text-font", font);
}

/* The chooser lists every font, which takes too long to do for each new window. */
static void
on_fonts_shown (BtTextOptions *self)
{
  g_autofree char *font = g_settings_get_string (bt_preferences (), "text-font");
  GtkWidget *chooser;

  if (gtk_popover_get_child (self->font_popover))
    return;
  chooser = g_object_new (GTK_TYPE_FONT_CHOOSER_WIDGET, "level", GTK_FONT_CHOOSER_LEVEL_STYLE,
                          "show-preview-entry", FALSE, NULL);
  if (*font && !g_path_is_absolute (font))
    gtk_font_chooser_set_font (GTK_FONT_CHOOSER (chooser), font);
  g_signal_connect_swapped (chooser, "notify::font-desc", G_CALLBACK (on_font_chosen), self);
  g_signal_connect_swapped (chooser, "font-activated", G_CALLBACK (gtk_popover_popdown),
                            self->font_popover);
  gtk_popover_set_child (self->font_popover, chooser);
}

static void
on_font_file_chosen (GtkWindow *parent, GFile *file, gpointer data)
{
  const char *path = g_file_peek_path (file);

  if (path && g_utf8_validate (path, -1, NULL))
    g_settings_set_string (bt_preferences (), "text-font", path);
  else
    bt_show_failure (parent,
                     _("Can’t Use the Font"),
                        _("A font must be a file on this computer, with a name in UTF-8."));
}

static void
choose_font_file (BtTextOptions *self)
{
  static const char *const endings[] = { "ttf", "otf", "ttc" };
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _("Fonts"));
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    gtk_file_filter_add_suffix (filter, endings[i]);
  g_list_store_append (filters, filter);
  bt_choose_files_to_open (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                           &(BtFileRequest){ .title = _("Choose a Font File"),
                                                         .filters = G_LIST_MODEL (filters),
                                                         .chosen = on_font_file_chosen });
}

GtkWidget *
bt_text_options_new (BtTextTool *tool, BtCanvas *canvas)
{
  BtTextOptions *self = g_object_new (BT_TYPE_TEXT_OPTIONS, NULL);

  self->tool = g_object_ref (tool);
  self->canvas = canvas;
  g_signal_connect_object (tool, "placed", G_CALLBACK (resume_typing), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tool, "finished", G_CALLBACK (on_finished), self, G_CONNECT_SWAPPED);
  bt_bind_number_option (self->text_size, "text-size", bt_edit_tool_editor (tool));
  bt_watch (bt_preferences (), G_CALLBACK (show_font), self, "changed::text-font", NULL);
  return GTK_WIDGET (self);
}

static void
bt_text_options_finalize (GObject *object)
{
  g_object_unref (BT_TEXT_OPTIONS (object)->tool);
  G_OBJECT_CLASS (bt_text_options_parent_class)->finalize (object);
}

static void
bt_text_options_class_init (BtTextOptionsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = bt_text_options_finalize;
  g_type_ensure (BT_TYPE_NUMBER_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class, "/app/batten/Batten/text-options.ui");
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, text);
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, font_name);
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, font_popover);
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, text_size);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_text_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_text_key);
  gtk_widget_class_bind_template_callback (widget_class, on_fonts_shown);
  gtk_widget_class_bind_template_callback (widget_class, resume_typing);
  gtk_widget_class_bind_template_callback (widget_class, choose_font_file);
}

static void
bt_text_options_init (BtTextOptions *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
