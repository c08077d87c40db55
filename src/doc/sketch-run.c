/* Runs an edit on sketches of paths, and makes a document and a selection of the outcome. */
#include "doc/sketch-private.h"

#include "doc/edit.h"
#include "geom/bspline.h"
#include "geom/builder.h"

/* What is collected while the paths of one shape are edited. */
struct Outcome
{
  const BtShape *shape;
  GPtrArray *paths;
  GArray *tags;     /* of the new paths */
  gboolean *untags; /* for each old tag, whether its path was edited */
  GArray *points;   /* the new selection, of all shapes */
  gboolean changed;
};

static BtVec
curve_end (const BtSegment *segment, gboolean at_end)
{
  if (bt_segment_reaches (segment, at_end))
    return segment->points[bt_segment_index_from (segment, at_end, 0)];
  return bt_bspline_point (segment, segment->knots[at_end ? segment->n_points : segment->degree]);
}

/* The ends of an unclamped B-spline move with its control points. Its neighbours follow them;
 * if they can't, a line bridges the gap. Returns whether one is needed after that segment. */
static gboolean
mend_joint (Sketch *self, int before, int after)
{
  const BtSegment *first = &self->sketch.segments[before], *second = &self->sketch.segments[after];
  BtVec end = curve_end (first, TRUE), start = curve_end (second, FALSE);

  if (bt_vec_equal (end, start))
    return FALSE;
  if (bt_segment_reaches (second, FALSE))
    bt_sketch_move_in_segment (self, after, 0, end);
  else if (bt_segment_reaches (first, TRUE))
    bt_sketch_move_in_segment (self, before, first->n_points - 1, start);
  else
    return TRUE;
  return FALSE;
}

static gboolean
has_unit_weights (const BtSegment *segment)
{
  for (int i = 0; segment->weights && i < segment->n_points; i++)
    if (segment->weights[i] != 1)
      return FALSE;
  return TRUE;
}

static BtPath *
build_path (Sketch *self)
{
  g_autoptr (BtBuilder) builder = bt_builder_new ();
  int n = self->sketch.n_segments;

  if (self->sketch.path->closed && n > 1 && !self->picks)
    mend_joint (self, n - 1, 0);
  for (int i = 0; i < n; i++)
    {
      gboolean torn = i + 1 < n && mend_joint (self, i, i + 1);
      BtSegment segment = self->sketch.segments[i];

      if (has_unit_weights (&segment))
        segment.weights = NULL;
      bt_builder_add_segment (builder, &segment);
      if (torn)
        bt_builder_line_to (builder, curve_end (&self->sketch.segments[i + 1], FALSE));
    }
  return bt_builder_finish (builder, self->closed);
}

static void
select_by_number (Sketch *self, const BtPath *path)
{
  for (int i = 0; i < self->sketch.n_selected; i++)
    {
      BtPointId point = self->sketch.selected[i];
      int last = path->segments[point.segment].n_points - 1;
      gboolean was_last = point.index == self->sketch.path->segments[point.segment].n_points - 1;

      point.path = self->outcome->paths->len;
      point.index = was_last ? last : MIN (point.index, last);
      point = bt_point_canonical (path, point);
      g_array_append_val (self->outcome->points, point);
    }
}

/* Each position selects one point, so that the two ends at a break can be dragged apart. */
static void
select_by_position (Sketch *self, const BtPath *path, gboolean nodes)
{
  for (int i = 0; i < path->n_segments && g_hash_table_size (self->picks) > 0; i++)
    for (int j = 0, n_own = bt_path_n_own_points (path, i); j < n_own; j++)
      {
        BtPointId point = { self->sketch.shape->id, self->outcome->paths->len, i, j };

        if ((bt_node_of_point (path, point) >= 0) == nodes
            && g_hash_table_remove (self->picks, &path->segments[i].points[j]))
          g_array_append_val (self->outcome->points, point);
      }
}

/* Keeps the tags that say something which the geometry doesn't. */
static void
collect_tags (Sketch *self, const BtPath *path)
{
  for (int i = 0; i < path->n_segments; i++)
    {
      BtNodeTag tag = { path->segments[i].points[0], BT_NODE_SMOOTH };
      const BtNodeTag *old = bt_shape_tag (self->sketch.shape, tag.at);
      gpointer kind;

      if (g_hash_table_lookup_extended (self->kinds, &tag.at, NULL, &kind))
        tag.kind = GPOINTER_TO_INT (kind);
      else if (old)
        tag.kind = old->kind;
      if (tag.kind != BT_NODE_SMOOTH
          && bt_node_regularity (path, i) >= MAX (tag.kind, BT_NODE_SMOOTH))
        g_array_append_val (self->outcome->tags, tag);
    }
}

void
bt_sketch_finish_path (BtSketch *sketch)
{
  Sketch *self = (Sketch *) sketch;
  BtPath *path = build_path (self);

  if (!path)
    return;
  if (self->picks)
    {
      select_by_position (self, path, TRUE);
      select_by_position (self, path, FALSE);
    }
  else
    select_by_number (self, path);
  collect_tags (self, path);
  g_ptr_array_add (self->outcome->paths, path);
  g_array_set_size (self->segments, 0);
  bt_sketch_publish (self);
}

static void
drop_old_tags (Outcome *outcome, const BtPath *path)
{
  for (int i = 0; outcome->shape->n_tags > 0 && i < path->n_segments; i++)
    {
      const BtNodeTag *tag = bt_shape_tag (outcome->shape, path->segments[i].points[0]);

      if (tag)
        outcome->untags[tag - outcome->shape->tags] = TRUE;
    }
}

/* Returns whether the edit changed the path, and if so has added what became of it. */
static gboolean
run_edit (Outcome *outcome, BtSketch start, BtSketchEdit edit, gconstpointer data)
{
  g_autoptr (BtArena) arena = bt_arena_new ();
  g_autoptr (GArray) segments = g_array_new (FALSE, FALSE, sizeof (BtSegment));
  g_autoptr (GHashTable) writable = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) kinds = bt_position_table_new ();
  Sketch self = { start, outcome, segments, start.path->closed, FALSE, writable, kinds };

  self.sketch.arena = arena;
  g_array_append_vals (segments, start.path->segments, start.path->n_segments);
  bt_sketch_publish (&self);
  edit (&self.sketch, data);
  if (self.changed)
    {
      bt_sketch_finish_path (&self.sketch);
      drop_old_tags (outcome, start.path);
    }
  g_clear_pointer (&self.picks, g_hash_table_unref);
  return self.changed;
}

static void
keep_path (Outcome *outcome, const BtSketch *sketch)
{
  for (int i = 0; i < sketch->n_selected; i++)
    {
      BtPointId point = sketch->selected[i];

      point.path = outcome->paths->len;
      g_array_append_val (outcome->points, point);
    }
  g_ptr_array_add (outcome->paths, bt_path_ref (outcome->shape->paths[sketch->index]));
}

typedef struct
{
  const BtSelection *selection;
  BtId only_shape; /* or 0 to go by the selection */
  int only_path;
  BtSketchEdit edit;
  gconstpointer data;
} Job;

static gboolean
job_covers (const Job *job, const BtSketch *sketch)
{
  if (!bt_shape_is_editable (sketch->shape))
    return FALSE;
  if (job->only_shape)
    return sketch->shape->id == job->only_shape && sketch->index == job->only_path;
  return sketch->n_selected > 0 || job->selection->n_points == 0;
}

/* Adds to the selected points, and returns the new shape, or NULL if nothing changed. */
static BtShape *
edit_shape (const Job *job, const BtShape *shape, GArray *points)
{
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (BtNodeTag));
  g_autofree gboolean *untags = g_new0 (gboolean, shape->n_tags);
  Outcome outcome = { shape, paths, tags, untags, points };
  BtShape model = *shape;

  for (int i = 0; i < shape->n_paths; i++)
    {
      BtSketch sketch = { shape, i, shape->paths[i] };

      sketch.selected = bt_selection_points_of (job->selection, shape->id, i, &sketch.n_selected);
      if (job_covers (job, &sketch) && run_edit (&outcome, sketch, job->edit, job->data))
        outcome.changed = TRUE;
      else
        keep_path (&outcome, &sketch);
    }
  if (!outcome.changed)
    return NULL;

  for (int i = 0; i < shape->n_tags; i++)
    if (!untags[i])
      g_array_append_val (tags, shape->tags[i]);
  model.paths = (BtPath **) paths->pdata;
  model.n_paths = paths->len;
  model.tags = (BtNodeTag *) tags->data;
  model.n_tags = tags->len;
  return bt_shape_new (&model);
}

static BtChange
run_job (const BtDocument *document, const Job *job)
{
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();
  g_autoptr (GArray) emptied = g_array_new (FALSE, FALSE, sizeof (BtId));
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (BtPointId));
  g_autoptr (BtSelection) selection = NULL;
  g_autoptr (BtDocument) edited = NULL;
  BtDocument *left;

  for (int i = 0; i < job->selection->n_shapes; i++)
    {
      const BtShape *old = bt_document_shape (document, job->selection->shapes[i]);
      BtShape *shape = old ? edit_shape (job, old, points) : NULL;

      if (shape)
        g_ptr_array_add (shapes, shape);
      if (shape && shape->n_paths == 0)
        g_array_append_val (emptied, shape->id);
    }
  selection = bt_selection_with_points (job->selection, (BtPointId *) points->data, points->len);
  edited = bt_edit_replace_shapes (document, (BtShape **) shapes->pdata, shapes->len);
  if (emptied->len == 0)
    return (BtChange){ g_steal_pointer (&edited), g_steal_pointer (&selection) };

  left = bt_edit_remove_shapes (edited, (BtId *) emptied->data, emptied->len);
  return (BtChange){ left, bt_selection_prune (selection, left) };
}

BtChange
bt_sketch_edit (const BtDocument *document, const BtSelection *selection, BtSketchEdit edit,
                gconstpointer data)
{
  return run_job (document, &(Job){ selection, 0, 0, edit, data });
}

BtChange
bt_sketch_edit_path (const BtDocument *document, const BtSelection *selection, BtId shape, int path,
                     BtSketchEdit edit, gconstpointer data)
{
  g_autoptr (BtSelection) own = bt_selection_new (&shape, 1, NULL, 0);
  g_autoptr (BtSelection) both = bt_selection_union (selection, own);

  return run_job (document, &(Job){ both, shape, path, edit, data });
}
