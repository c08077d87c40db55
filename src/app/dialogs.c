/* The stock dialogs. */
#include "app/dialogs.h"

#include "io/file.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A request in progress. The parent owns it under this key, so it ends with the parent. */
#define CHOICE_KEY "bt-file-choice"

typedef struct
{
  GtkWindow *parent;
  GtkFileChooserNative *chooser;
  char *ending; /* with its dot, or NULL */
  gboolean keeps_ending;
  GFile *completed; /* the chosen file with the ending added, while the user is asked about it */
  BtFileChosen chosen;
  gpointer data;
  GDestroyNotify free_data;
} Choice;

static void
choice_free (gpointer data)
{
  Choice *choice = data;

  g_signal_handlers_disconnect_by_data (choice->parent, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
  g_clear_object (&choice->completed);
  g_free (choice->ending);
  if (choice->free_data)
    choice->free_data (choice->data);
  g_free (choice);
}

static void
choice_abandon (Choice *choice)
{
  g_object_set_data (G_OBJECT (choice->parent), CHOICE_KEY, NULL);
}

/* The callback may start another choice or close the parent, so this one is detached first. */
static void
choice_finish (Choice *choice, GFile *const *files, guint n_files)
{
  g_autoptr (GtkWindow) parent = g_object_ref (choice->parent);

  g_object_steal_data (G_OBJECT (parent), CHOICE_KEY);
  g_signal_handlers_disconnect_by_data (parent, choice);
  for (guint i = 0; i < n_files; i++)
    choice->chosen (parent, files[i], choice->data);
  choice_free (choice);
}

static void
on_open_response (Choice *choice, int response)
{
  g_autoptr (GListModel) list = gtk_file_chooser_get_files (GTK_FILE_CHOOSER (choice->chooser));
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items (list); i++)
    g_ptr_array_add (files, g_list_model_get_item (list, i));
  choice_finish (choice, (GFile *const *) files->pdata, files->len);
}

static void
on_replace_response (GtkWindow *parent, const char *response)
{
  Choice *choice = g_object_get_data (G_OBJECT (parent), CHOICE_KEY);

  if (choice && choice->completed)
    choice_finish (choice, &choice->completed, g_str_equal (response, "replace") ? 1 : 0);
}

/* The chooser has only asked about the name as it was typed. */
static void
ask_to_replace (Choice *choice)
{
  g_autofree char *name = bt_file_display_name (choice->completed);
  g_autofree char *body = g_strdup_printf (_ ("A file named “%s” already exists."), name);
  const BtAnswer answers[] = { { "cancel", _ ("_Cancel") },
                               { "replace", _ ("_Replace"), TRUE },
                               { NULL } };

  g_signal_connect_object (bt_ask (choice->parent, _ ("Replace the File?"), body, answers),
                           "response", G_CALLBACK (on_replace_response), choice->parent,
                           G_CONNECT_SWAPPED);
}

/* Returns the new file with the ending added, or NULL if it needs none. */
static GFile *
complete_name (const Choice *choice, GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autofree char *typed = g_file_get_basename (file);
  g_autofree char *name = g_strconcat (typed, choice->ending, NULL);
  const char *ending = strrchr (typed, '.');

  if (!folder || !choice->ending)
    return NULL;
  if (ending && (!choice->keeps_ending || g_ascii_strcasecmp (ending, choice->ending) == 0))
    return NULL;
  return g_file_get_child (folder, name);
}

static void
on_save_response (Choice *choice, int response)
{
  g_autoptr (GFile) file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (choice->chooser));

  if (response != GTK_RESPONSE_ACCEPT || !file)
    {
      choice_abandon (choice);
      return;
    }

  choice->completed = complete_name (choice, file);
  if (choice->completed && g_file_query_exists (choice->completed, NULL))
    ask_to_replace (choice);
  else
    choice_finish (choice, choice->completed ? &choice->completed : &file, 1);
}

static Choice *
choice_new (GtkWindow *parent, const BtFileRequest *request, GtkFileChooserAction action)
{
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice){
    .parent = parent,
    .chooser = gtk_file_chooser_native_new (request->title, parent, action, request->accept, NULL),
    .chosen = request->chosen,
    .data = request->data,
    .free_data = request->free_data,
  };
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (choice->chooser), TRUE);
  if (request->folder)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (choice->chooser), request->folder, NULL);

  for (guint i = 0; request->filters && i < g_list_model_get_n_items (request->filters); i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (request->filters, i);

      gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (choice->chooser), filter);
    }

  g_object_set_data_full (G_OBJECT (parent), CHOICE_KEY, choice, choice_free);
  g_signal_connect_swapped (parent, "unrealize", G_CALLBACK (choice_abandon), choice);
  return choice;
}

void
bt_choose_files_to_open (GtkWindow *parent, const BtFileRequest *request)
{
  Choice *choice = choice_new (parent, request, GTK_FILE_CHOOSER_ACTION_OPEN);

  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (choice->chooser), TRUE);
  g_signal_connect_swapped (choice->chooser, "response", G_CALLBACK (on_open_response), choice);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (choice->chooser));
}

void
bt_choose_file_to_save (GtkWindow *parent, const BtFileRequest *request)
{
  Choice *choice = choice_new (parent, request, GTK_FILE_CHOOSER_ACTION_SAVE);

  choice->ending = g_strdup (strrchr (request->name, '.'));
  choice->keeps_ending = request->keeps_ending;
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (choice->chooser), request->name);
  g_signal_connect_swapped (choice->chooser, "response", G_CALLBACK (on_save_response), choice);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (choice->chooser));
}

GtkWidget *
bt_ask (GtkWindow *parent, const char *heading, const char *body, const BtAnswer *answers)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  const BtAnswer *last = answers;

  for (const BtAnswer *answer = answers; answer->id; last = answer++)
    {
      adw_message_dialog_add_response (dialog, answer->id, answer->label);
      if (answer->destructive)
        adw_message_dialog_set_response_appearance (dialog, answer->id, ADW_RESPONSE_DESTRUCTIVE);
    }
  if (last != answers && !last->destructive)
    adw_message_dialog_set_response_appearance (dialog, last->id, ADW_RESPONSE_SUGGESTED);

  adw_message_dialog_set_close_response (dialog, answers->id);
  adw_message_dialog_set_default_response (dialog, last->destructive ? answers->id : last->id);
  gtk_window_set_destroy_with_parent (GTK_WINDOW (dialog), TRUE);
  gtk_window_present (GTK_WINDOW (dialog));
  return GTK_WIDGET (dialog);
}

void
bt_show_failure (GtkWindow *parent, const char *heading, const char *reason)
{
  bt_ask (parent, heading, reason, (const BtAnswer[]){ { "close", _ ("_Close") }, { NULL } });
}
