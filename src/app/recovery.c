/* Offers orphaned drafts. A draft stays on disk until it is saved or expressly discarded. */
#include "app/recovery.h"

#include "app/dialogs.h"
#include "app/reading.h"
#include "app/window-private.h"

#include <glib/gi18n.h>

/* More names than this would push the buttons off a small screen. */
#define MAX_NAMES 8

static void
on_draft_read (GObject *source, GAsyncResult *result, gpointer data)
{
  BtWindow *window = BT_WINDOW (source);
  g_autoptr (BtDraft) draft = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (BtReading) reading = bt_window_finish_reading (window, result, &error);

  if (reading)
    bt_storage_recover (bt_window_for_drawing (window)->storage, reading->document, draft);
  else if (error)
    bt_show_failure (GTK_WINDOW (window), _ ("Could Not Recover the Drawing"), error->message);
}

static void
on_response (AdwMessageDialog *dialog, const char *response, GPtrArray *drafts)
{
  GtkWindow *window = gtk_window_get_transient_for (GTK_WINDOW (dialog));

  for (guint i = 0; i < drafts->len; i++)
    {
      BtDraft *draft = g_ptr_array_index (drafts, i);
      g_autoptr (GFile) file = bt_draft_dup_file (draft);

      if (g_str_equal (response, "recover"))
        bt_window_start_reading (BT_WINDOW (window), file, on_draft_read, g_object_ref (draft));
      else if (g_str_equal (response, "discard"))
        bt_draft_discard (draft);
    }
  g_ptr_array_set_size (drafts, 0);
}

static char *
describe (GPtrArray *drafts)
{
  GString *text =
      g_string_new (ngettext ("Batten ended with unsaved changes to this drawing:",
                              "Batten ended with unsaved changes to these drawings:", drafts->len));

  g_string_append_c (text, '\n');
  for (guint i = 0; i < MIN (drafts->len, MAX_NAMES); i++)
    g_string_append_printf (text, "\n%s", bt_draft_get_origin (drafts->pdata[i])->name);
  if (drafts->len > MAX_NAMES)
    g_string_append (text, "\n…");
  return g_string_free (text, FALSE);
}

static void
release_drafts (gpointer drafts, GClosure *closure)
{
  g_ptr_array_unref (drafts);
}

static void
ask (BtWindow *window)
{
  g_autoptr (GPtrArray) drafts = bt_draft_claim_orphans ();
  g_autofree char *body = describe (drafts);
  const BtAnswer answers[] = {
    { "later", _ ("_Not Now") },
    { "discard", _ ("_Discard"), TRUE },
    { "recover", _ ("_Recover") },
    { NULL },
  };

  if (drafts->len > 0)
    g_signal_connect_data (bt_ask (GTK_WINDOW (window), _ ("Recover Unsaved Work?"), body, answers),
                           "response", G_CALLBACK (on_response), g_ptr_array_ref (drafts),
                           release_drafts, 0);
}

/* A dialog takes its width from its parent's. If that came later, it would move its buttons. */
static gboolean
ask_once_laid_out (GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  if (gtk_widget_get_width (window) == 0)
    return G_SOURCE_CONTINUE;

  ask (BT_WINDOW (window));
  return G_SOURCE_REMOVE;
}

void
bt_recovery_offer (BtWindow *window)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (window), ask_once_laid_out, NULL, NULL);
}
