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

  /* The values of the preference for the entries of the list. NULL until that is first shown, since
   * listing every font takes too long to do for each new window. */
  GPtrArray *fonts;
  GtkStringList *font_titles;

  GtkEditable *text;
  GtkDropDown *font;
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
add_font (BtTextOptions *self, const char *font)
{
  g_autofree char *file = g_path_is_absolute (font) ? g_filename_display_basename (font) : NULL;

  g_ptr_array_add (self->fonts, g_strdup (font));
  gtk_string_list_append (self->font_titles, file ? file : *font ? font : _ ("Default Font"));
}

static void
show_font (BtTextOptions *self)
{
  g_autofree char *font = g_settings_get_string (bt_preferences (), "text-font");
  guint index;

  if (!g_ptr_array_find_with_equal_func (self->fonts, font, g_str_equal, &index))
    {
      index = self->fonts->len;
      add_font (self, font);
    }
  gtk_drop_down_set_selected (self->font, index);
}

static void
on_font_selected (BtTextOptions *self)
{
  guint index = gtk_drop_down_get_selected (self->font);

  if (index < self->fonts->len)
    g_settings_set_string (bt_preferences (), "text-font", self->fonts->pdata[index]);
  if (gtk_widget_get_state_flags (GTK_WIDGET (self->font)) & GTK_STATE_FLAG_FOCUS_WITHIN)
    resume_typing (self);
}

/* A slanted or emboldened stand-in has no outlines of its own. */
static void
describe_faces (PangoFontFamily *family, GPtrArray *descriptions)
{
  g_autofree PangoFontFace **faces = NULL;
  int n_faces;

  pango_font_family_list_faces (family, &faces, &n_faces);
  for (int i = 0; i < n_faces; i++)
    if (!pango_font_face_is_synthesized (faces[i]))
      {
        g_autoptr (PangoFontDescription) description = pango_font_face_describe (faces[i]);

        g_ptr_array_add (descriptions, pango_font_description_to_string (description));
      }
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (*(const char *const *) a, *(const char *const *) b);
}

static void
list_fonts (BtTextOptions *self)
{
  g_autoptr (GPtrArray) installed = g_ptr_array_new_with_free_func (g_free);
  g_autofree PangoFontFamily **families = NULL;
  int n_families;

  if (self->fonts)
    return;
  pango_context_list_families (gtk_widget_get_pango_context (GTK_WIDGET (self)), &families,
                               &n_families);
  for (int i = 0; i < n_families; i++)
    describe_faces (families[i], installed);
  g_ptr_array_sort (installed, compare_names);

  self->fonts = g_ptr_array_new_with_free_func (g_free);
  add_font (self, "");
  for (guint i = 0; i < installed->len; i++)
    if (i == 0 || !g_str_equal (installed->pdata[i - 1], installed->pdata[i]))
      add_font (self, installed->pdata[i]);
  bt_watch (bt_preferences (), G_CALLBACK (show_font), self, "changed::text-font", NULL);
  g_signal_connect_object (self->font, "notify::selected", G_CALLBACK (on_font_selected), self,
                           G_CONNECT_SWAPPED);
}

static void
on_font_file_chosen (GtkWindow *parent, GFile *file, gpointer data)
{
  const char *path = g_file_peek_path (file);

  if (path && g_utf8_validate (path, -1, NULL))
    g_settings_set_string (bt_preferences (), "text-font", path);
  else
    bt_show_failure (parent, _ ("Can’t Use the Font"),
                     _ ("A font must be a file on this computer, with a name in UTF-8."));
}

static void
choose_font_file (BtTextOptions *self)
{
  static const char *const endings[] = { "ttf", "otf", "ttc" };
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ ("Fonts"));
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    gtk_file_filter_add_suffix (filter, endings[i]);
  g_list_store_append (filters, filter);
  bt_choose_files_to_open (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                           &(BtFileRequest){ .title = _ ("Choose a Font File"),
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
  return GTK_WIDGET (self);
}

static void
bt_text_options_finalize (GObject *object)
{
  g_object_unref (BT_TEXT_OPTIONS (object)->tool);
  g_clear_pointer (&BT_TEXT_OPTIONS (object)->fonts, g_ptr_array_unref);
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
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, font);
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, font_titles);
  gtk_widget_class_bind_template_child (widget_class, BtTextOptions, text_size);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_text_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_text_key);
  gtk_widget_class_bind_template_callback (widget_class, list_fonts);
  gtk_widget_class_bind_template_callback (widget_class, choose_font_file);
}

static void
bt_text_options_init (BtTextOptions *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
