/* Transforming, copying, combining and deleting the selected shapes. */
#include "doc/arrange.h"

#include "doc/edit.h"

/* In radians: more than rounding adds to a few right angles. */
#define RIGHT_ANGLE_SLOP 1e-14

/* Returns a new array of the selected shapes that can be edited, lowest first. It borrows them. */
static GPtrArray *
editable_shapes (const BtDocument *document, const BtSelection *selection)
{
  GPtrArray *shapes = g_ptr_array_new ();

  for (int i = 0; i < document->n_shapes; i++)
    if (bt_shape_is_editable (document->shapes[i])
        && bt_selection_has_shape (selection, document->shapes[i]->id))
      g_ptr_array_add (shapes, document->shapes[i]);
  return shapes;
}

static BtDocument *
remove_shapes (const BtDocument *document, BtShape *const *shapes, int n_shapes)
{
  g_autofree BtId *ids = g_new (BtId, n_shapes);

  for (int i = 0; i < n_shapes; i++)
    ids[i] = shapes[i]->id;
  return bt_edit_remove_shapes (document, ids, n_shapes);
}

BtBox
bt_selection_bounds (const BtSelection *selection, const BtDocument *document)
{
  BtBox bounds = bt_box_empty ();

  for (int i = 0; i < selection->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, selection->shapes[i]);

      if (shape && bt_shape_is_editable (shape))
        bounds = bt_shape_extend_bounds (shape, bounds);
    }
  return bounds;
}

BtAffine
bt_turning (double angle)
{
  BtVec turn = bt_vec_polar (1, angle);

  if (fmin (fabs (turn.x), fabs (turn.y)) < RIGHT_ANGLE_SLOP)
    turn = bt_vec (round (turn.x), round (turn.y));
  return (BtAffine){ turn.x, turn.y, -turn.y, turn.x, 0, 0 };
}

BtDocument *
bt_edit_transform (const BtDocument *document, const BtSelection *selection, BtAffine map)
{
  g_autoptr (GPtrArray) shapes = editable_shapes (document, selection);
  g_autoptr (GPtrArray) moved = bt_shape_array_new ();

  for (guint i = 0; i < shapes->len; i++)
    g_ptr_array_add (moved, bt_shape_transform (shapes->pdata[i], map));
  return bt_edit_replace_shapes (document, (BtShape **) moved->pdata, moved->len);
}

static BtChange
transform_in_place (const BtDocument *document, const BtSelection *selection, BtAffine map)
{
  BtVec centre = bt_box_centre (bt_selection_bounds (selection, document));

  return (BtChange){ bt_edit_transform (document, selection, bt_affine_about (map, centre)),
                     bt_selection_prune (selection, document) };
}

BtChange
bt_edit_flip_horizontally (const BtDocument *document, const BtSelection *selection)
{
  return transform_in_place (document, selection, bt_affine_scaling (-1, 1));
}

BtChange
bt_edit_flip_vertically (const BtDocument *document, const BtSelection *selection)
{
  return transform_in_place (document, selection, bt_affine_scaling (1, -1));
}

BtChange
bt_edit_turn_left (const BtDocument *document, const BtSelection *selection)
{
  return transform_in_place (document, selection, bt_turning (G_PI / 2));
}

BtChange
bt_edit_turn_right (const BtDocument *document, const BtSelection *selection)
{
  return transform_in_place (document, selection, bt_turning (-G_PI / 2));
}

BtChange
bt_edit_delete_shapes (const BtDocument *document, const BtSelection *selection)
{
  g_autoptr (GPtrArray) shapes = editable_shapes (document, selection);
  BtDocument *rest = remove_shapes (document, (BtShape **) shapes->pdata, shapes->len);

  return (BtChange){ rest, bt_selection_prune (selection, rest) };
}

/* A shape that is to belong to every analysis of another. */
typedef struct
{
  BtId heir, parent;
} Heir;

static GHashTable *
members_of (const BtAnalysis *analysis)
{
  GHashTable *members = g_hash_table_new (NULL, NULL);

  for (int i = 0; i < analysis->n_shapes; i++)
    g_hash_table_add (members, GUINT_TO_POINTER (analysis->shapes[i]));
  return members;
}

static BtAnalysis *
admit_heirs (BtAnalysis *analysis, const GArray *heirs)
{
  g_autoptr (GHashTable) members = members_of (analysis);
  g_autoptr (GArray) ids = g_array_new (FALSE, FALSE, sizeof (BtId));
  BtAnalysis model = *analysis;

  g_array_append_vals (ids, analysis->shapes, analysis->n_shapes);
  for (guint i = 0; i < heirs->len; i++)
    {
      Heir heir = g_array_index (heirs, Heir, i);

      if (g_hash_table_contains (members, GUINT_TO_POINTER (heir.parent))
          && g_hash_table_add (members, GUINT_TO_POINTER (heir.heir)))
        g_array_append_val (ids, heir.heir);
    }
  model.shapes = (BtId *) ids->data;
  model.n_shapes = ids->len;
  return model.n_shapes == analysis->n_shapes ? bt_analysis_ref (analysis)
                                              : bt_analysis_new (&model);
}

static BtDocument *
inherit_analyses (const BtDocument *document, const GArray *heirs)
{
  g_autoptr (GPtrArray) analyses = bt_analysis_array_new ();
  BtDocument model = *document;

  for (int i = 0; i < document->n_analyses; i++)
    g_ptr_array_add (analyses, admit_heirs (document->analyses[i], heirs));
  model.analyses = (BtAnalysis **) analyses->pdata;
  return bt_document_revise (document, &model);
}

/* Adds copies of the models, each in the analyses of the shape whose id it carries. */
static BtDocument *
add_offspring (const BtDocument *document, const GPtrArray *models)
{
  g_autoptr (BtDocument) grown =
      bt_edit_add_shapes (document, (BtShape **) models->pdata, models->len);
  g_autoptr (GArray) heirs = g_array_new (FALSE, FALSE, sizeof (Heir));

  for (guint i = 0; i < models->len; i++)
    {
      Heir heir = { document->next_id + i, ((const BtShape *) models->pdata[i])->id };

      g_array_append_val (heirs, heir);
    }
  return inherit_analyses (grown, heirs);
}

BtChange
bt_edit_duplicate (const BtDocument *document, const BtSelection *selection)
{
  g_autoptr (GPtrArray) shapes = editable_shapes (document, selection);
  BtDocument *grown = add_offspring (document, shapes);

  return (BtChange){ grown, bt_selection_new_added (document, grown) };
}

BtDocument *
bt_edit_copy (const BtDocument *document, const BtSelection *selection)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();

  for (int i = 0; i < document->n_shapes; i++)
    if (bt_selection_has_shape (selection, document->shapes[i]->id))
      {
        BtShape model = *document->shapes[i];

        model.hidden = model.locked = FALSE;
        g_ptr_array_add (shapes, bt_shape_new (&model));
      }
  return bt_edit_add_shapes (empty, (BtShape **) shapes->pdata, shapes->len);
}

BtChange
bt_edit_paste (const BtDocument *document, const BtDocument *shapes, const BtVec *middle)
{
  g_autoptr (BtDocument) grown = bt_edit_add_shapes (document, shapes->shapes, shapes->n_shapes);
  BtSelection *added = bt_selection_new_added (document, grown);
  BtVec step;

  if (!middle)
    return (BtChange){ g_steal_pointer (&grown), added };
  step = bt_vec_sub (*middle, bt_box_centre (bt_selection_bounds (added, grown)));
  return (BtChange){ bt_edit_transform (grown, added, bt_affine_translation (step)), added };
}

static BtShape *
unite_shapes (BtShape *const *shapes, int n_shapes)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (BtNodeTag));
  BtShape model = *shapes[0];

  for (int i = 0; i < n_shapes; i++)
    {
      for (int j = 0; j < shapes[i]->n_paths; j++)
        g_ptr_array_add (paths, shapes[i]->paths[j]);
      g_array_append_vals (tags, shapes[i]->tags, shapes[i]->n_tags);
    }
  model.paths = (BtPath **) paths->pdata;
  model.n_paths = paths->len;
  model.tags = (BtNodeTag *) tags->data;
  model.n_tags = tags->len;
  return bt_shape_new (&model);
}

BtChange
bt_edit_combine (const BtDocument *document, const BtSelection *selection)
{
  g_autoptr (GPtrArray) selected = editable_shapes (document, selection);
  g_autoptr (GArray) heirs = g_array_new (FALSE, FALSE, sizeof (Heir));
  g_autoptr (BtShape) united = NULL;
  g_autoptr (BtDocument) grown = NULL;
  g_autoptr (BtDocument) attached = NULL;
  BtShape **shapes = (BtShape **) selected->pdata;

  if (selected->len < 2)
    return bt_change_nothing (document, selection);

  united = unite_shapes (shapes, selected->len);
  for (guint i = 1; i < selected->len; i++)
    {
      Heir heir = { united->id, shapes[i]->id };

      g_array_append_val (heirs, heir);
    }
  grown = bt_edit_replace_shapes (document, &united, 1);
  attached = inherit_analyses (grown, heirs);
  return (BtChange){ remove_shapes (attached, shapes + 1, selected->len - 1),
                     bt_selection_new (&united->id, 1, NULL, 0) };
}

/* Returns a new shape of one path of another, with the same id. */
static BtShape *
shape_of_path (const BtShape *shape, int index)
{
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (BtNodeTag));
  const BtPath *path = shape->paths[index];
  BtShape model = *shape;

  for (int i = 0; i < path->n_segments; i++)
    {
      const BtNodeTag *tag = bt_shape_tag (shape, path->segments[i].points[0]);

      if (tag)
        g_array_append_vals (tags, tag, 1);
    }
  model.paths = &shape->paths[index];
  model.n_paths = 1;
  model.tags = (BtNodeTag *) tags->data;
  model.n_tags = tags->len;

  /* On its own, a hole stays one only by nesting. */
  model.fill_rule = BT_FILL_NESTING;
  return bt_shape_new (&model);
}

BtChange
bt_edit_break_apart (const BtDocument *document, const BtSelection *selection)
{
  g_autoptr (GPtrArray) shapes = editable_shapes (document, selection);
  g_autoptr (GPtrArray) firsts = bt_shape_array_new ();
  g_autoptr (GPtrArray) others = bt_shape_array_new ();
  g_autoptr (BtSelection) kept = bt_selection_with_points (selection, NULL, 0);
  g_autoptr (BtSelection) added = NULL;
  g_autoptr (BtDocument) reduced = NULL;
  BtDocument *grown;

  for (guint i = 0; i < shapes->len; i++)
    {
      const BtShape *shape = shapes->pdata[i];

      for (int j = 0; shape->n_paths > 1 && j < shape->n_paths; j++)
        g_ptr_array_add (j == 0 ? firsts : others, shape_of_path (shape, j));
    }
  reduced = bt_edit_replace_shapes (document, (BtShape **) firsts->pdata, firsts->len);
  grown = add_offspring (reduced, others);
  added = bt_selection_new_added (document, grown);
  return (BtChange){ grown, bt_selection_union (kept, added) };
}

BtChange
bt_edit_add_paths (const BtDocument *document, BtPath *const *paths, int n_paths, const char *name)
{
  BtShape model = { .name = name, .paths = paths, .n_paths = n_paths };

  return (BtChange){ bt_edit_add_shape (document, &model),
                     bt_selection_new (&document->next_id, 1, NULL, 0) };
}
