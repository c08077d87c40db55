/* The stock dialogs: choosing files and telling of a failure. Later versions of GTK replace what
 * these use, so it is kept in this one place. Each is modal, and goes when its parent does. */
#pragma once

#include <gtk/gtk.h>

/* The file is borrowed. It is called for each file chosen, and not at all if there is none. */
typedef void (*BtFileChosen) (GtkWindow *parent, GFile *file, gpointer data);

typedef struct
{
  const char *title;
  const char *accept;  /* the button's label with its mnemonic, or NULL for the usual one */
  GFile *folder;       /* or NULL */
  GListModel *filters; /* of GtkFileFilter, or NULL */

  /* For saving: the name to suggest. A name typed without any ending gets the ending of this. */
  const char *name;
  gboolean keeps_ending; /* so does a name typed with another ending */

  BtFileChosen chosen;
  gpointer data;
  GDestroyNotify free_data; /* or NULL; called when the dialog has gone, whatever the answer */
} BtFileRequest;

/* The request is borrowed for the call. */
void bt_choose_files_to_open (GtkWindow *parent, const BtFileRequest *request);
void bt_choose_file_to_save (GtkWindow *parent, const BtFileRequest *request);

/* Both texts are plain. */
void bt_show_failure (GtkWindow *parent, const char *heading, const char *reason);

/* A choice in a question. A list of them ends with a NULL id. */
typedef struct
{
  const char *id;
  const char *label; /* translated, with its mnemonic */
  gboolean destructive;
} BtAnswer;

/* Shows a question in plain text and returns its AdwMessageDialog, borrowed, for connecting to
 * "response". Escape gives the first answer, and Enter the last unless that is destructive. */
GtkWidget *bt_ask (GtkWindow *parent, const char *heading, const char *body,
                   const BtAnswer *answers);
