/* An editor's shapes as a list model. */
#include "app/shape-model.h"

#include "app/watch.h"

/* A list view builds this many rows at once, whatever it shows, which would take several frames.
 * So it is told of the first ones in batches. */
#define ROWS_BUILT 200
#define BATCH 40

struct _BtShapeModel
{
  GObject parent_instance;

  BtEditor *editor;
  guint n_items; /* as last announced */
  guint next_batch;
};

static void list_model_init (GListModelInterface *interface);
static void selection_model_init (GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (BtShapeModel, bt_shape_model, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

BtShape *
bt_shape_at (BtEditor *editor, guint position)
{
  const BtDocument *document = bt_editor_get_document (editor);

  return position < (guint) document->n_shapes ? document->shapes[position] : NULL;
}

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return BT_SHAPE_MODEL (model)->n_items;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static gboolean
is_selected (GtkSelectionModel *model, guint position)
{
  BtEditor *editor = BT_SHAPE_MODEL (model)->editor;
  const BtShape *shape = bt_shape_at (editor, position);

  return shape && bt_selection_has_shape (bt_editor_get_selection (editor), shape->id);
}

static gboolean
set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  BtEditor *editor = BT_SHAPE_MODEL (model)->editor;
  const BtDocument *document = bt_editor_get_document (editor);
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));
  g_autoptr (BtSelection) selection = NULL;

  for (int i = 0; i < document->n_shapes; i++)
    if (gtk_bitset_contains (mask, i) ? gtk_bitset_contains (selected, i) : is_selected (model, i))
      g_array_append_val (ids, document->shapes[i]->id);

  selection = bt_selection_new (&g_array_index (ids, BtId, 0), ids->len, NULL, 0);
  bt_editor_set_selection (editor, selection);
  return TRUE;
}

static void
update (gpointer data)
{
  BtShapeModel *self = data;
  guint before = self->n_items;
  guint kept;

  g_clear_handle_id (&self->next_batch, g_source_remove);
  self->n_items = bt_editor_get_document (self->editor)->n_shapes;
  if (before < ROWS_BUILT && self->n_items > before + BATCH)
    {
      self->n_items = before + BATCH;
      self->next_batch = g_idle_add_once (update, self);
    }

  kept = MIN (before, self->n_items);
  if (before != self->n_items)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, before - kept, self->n_items - kept);
  if (kept > 0)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), 0, kept);
}

/* A drag moves shapes, but leaves the list as it is unless it adds one. */
static void
on_document_changed (BtShapeModel *self)
{
  if (!bt_editor_is_previewing (self->editor)
      || self->n_items != (guint) bt_editor_get_document (self->editor)->n_shapes)
    update (self);
}

GtkSelectionModel *
bt_shape_model_new (BtEditor *editor)
{
  BtShapeModel *self = g_object_new (BT_TYPE_SHAPE_MODEL, NULL);

  self->editor = editor;
  bt_watch (editor, G_CALLBACK (on_document_changed), self, "document-changed", NULL);
  bt_watch (editor, G_CALLBACK (update), self, "selection-changed", NULL);
  return GTK_SELECTION_MODEL (self);
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static void
selection_model_init (GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->set_selection = set_selection;
}

static void
bt_shape_model_dispose (GObject *object)
{
  g_clear_handle_id (&BT_SHAPE_MODEL (object)->next_batch, g_source_remove);
  G_OBJECT_CLASS (bt_shape_model_parent_class)->dispose (object);
}

static void
bt_shape_model_class_init (BtShapeModelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = bt_shape_model_dispose;
}

static void
bt_shape_model_init (BtShapeModel *self)
{
}
