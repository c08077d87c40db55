/* What the files of the editor share. */
#pragma once

#include "app/editor.h"
#include "app/errand.h"
#include "doc/history.h"
#include "engine/engine.h"

struct _BtEditor
{
  GObject parent_instance;

  BtHistory *history;
  BtDocument *preview; /* or NULL */
  BtDocument *saved;   /* or NULL */
  BtSelection *selection;
  gboolean modified;
  gint64 last_merged; /* when bt_editor_apply_merged() was last called */

  BtShape *unfinished; /* or NULL */
  BtErrand *commands;

  BtEngine *engine; /* NULL once closed */
  BtResults *results;
  guint progress_timer; /* runs while the engine or a command is busy */

  BtId active_analysis;
  BtHover hover;
  gboolean has_hover;
  GPtrArray *comparison;
  char *tool;
  char *hint;
  gboolean presenting;
};

void bt_editor_init_document (BtEditor *self);
void bt_editor_clear_document (BtEditor *self);
void bt_editor_update_busy (BtEditor *self);

extern const BtErrandKind bt_editor_command_kind;
