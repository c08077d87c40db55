/* An editor's shapes and their selection as a GtkSelectionModel. Its items are blank objects: a row
 * finds its shape by its position, so an edit costs nothing here however many shapes there are. */
#pragma once

#include "app/editor.h"

#include <gtk/gtk.h>

#define BT_TYPE_SHAPE_MODEL (bt_shape_model_get_type ())
G_DECLARE_FINAL_TYPE (BtShapeModel, bt_shape_model, BT, SHAPE_MODEL, GObject)

GtkSelectionModel *bt_shape_model_new (BtEditor *editor);

/* Borrowed from the editor's document, or NULL past its end. */
BtShape *bt_shape_at (BtEditor *editor, guint position);
