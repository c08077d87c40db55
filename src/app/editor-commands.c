/* Carries out edits of the selection: small ones at once, and large ones on a worker thread. */
#include "app/editor-private.h"

#include <glib/gi18n.h>

/* The slowest commands get through this many spans within a few frames. */
#define MOST_SPANS_AT_ONCE 2000

typedef struct
{
  BtSelectionEdit edit;
  const char *label, *advice;
  BtChange before, after;
} Command;

static void
command_free (gpointer job)
{
  Command *command = job;

  bt_change_clear (&command->before);
  bt_change_clear (&command->after);
  g_free (command);
}

static void
work (gpointer job, GCancellable *cancellable)
{
  Command *command = job;

  command->after = command->edit (command->before.document, command->before.selection);
}

static void
finish (gpointer job, gpointer owner)
{
  const Command *command = job;
  BtEditor *self = owner;

  if (command->before.document != bt_editor_get_document (self))
    bt_editor_show_message (self, _ ("“%s” was given up, because the drawing changed meanwhile."),
                            command->label);
  else if (!bt_document_equal (command->after.document, command->before.document))
    {
      bt_editor_apply (self, command->after.document, command->label);
      bt_editor_set_selection (self, command->after.selection);
    }
  else if (command->advice)
    bt_editor_show_message (self, "%s", command->advice);
  bt_editor_update_busy (self);
}

const BtErrandKind bt_editor_command_kind = { NULL, work, finish, command_free };

static gboolean
is_large (const BtDocument *document, const BtSelection *selection)
{
  int n_spans = 0;

  for (int i = 0; i < selection->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->shapes[i]);

      for (int j = 0; j < shape->n_paths; j++)
        n_spans += shape->paths[j]->n_spans;
    }
  return n_spans > MOST_SPANS_AT_ONCE;
}

void
bt_editor_run_command (BtEditor *self, BtSelectionEdit edit, const char *label, const char *advice)
{
  BtDocument *document = bt_editor_get_document (self);
  Command *command;

  if (bt_errand_is_busy (self->commands))
    {
      bt_editor_show_message (self, _ ("The last command is still at work."));
      return;
    }

  command = g_new (Command, 1);
  *command = (Command){
    edit, label, advice, { bt_document_ref (document), bt_selection_ref (self->selection) }
  };
  if (is_large (document, self->selection))
    {
      bt_errand_submit (self->commands, command);
      bt_editor_update_busy (self);
      return;
    }
  work (command, NULL);
  finish (command, self);
  command_free (command);
}
