/* Reads DXF: expands the inserts, chains the curves, and makes a shape of each layer. */
#include <glib/gi18n.h>

#include "io/read/chain.h"
#include "io/read/decode.h"
#include "io/read/dxf-drawing.h"

/* So many layers are named in a message. */
#define MAX_LISTED_LAYERS 12

typedef struct
{
  BtIntake *intake;
  BtDxfStream *stream;
  const BtDxfDrawing *drawing;
  GHashTable *extents; /* the BtExtent of each block, or NULL while it is being measured */
  gboolean *wanted;    /* for each layer */
  GArray *strands;
} Expander;

/* What the entities of a block take over from the insert. */
typedef struct
{
  BtAffine map;
  const BtDxfLayer *layer;
  gboolean flattened;
} Frame;

static const BtExtent *measure_block (Expander *expander, const BtDxfBlock *block, int depth,
                                      GError **error);
static gboolean expand_block (Expander *expander, const BtDxfBlock *block, Frame frame,
                              GError **error);

static gboolean
measure_entity (Expander *expander, const BtDxfEntity *entity, int depth, BtExtent *extent,
                GError **error)
{
  const BtDxfInsert *insert = entity->insert;
  gpointer known;

  if (insert && g_hash_table_lookup_extended (expander->extents, insert->block, NULL, &known)
      && !known)
    {
      g_autofree char *name = bt_excerpt (insert->block->name, -1);

      bt_malformed (error, _ ("the block “%s” is part of a cycle: it inserts itself"), name);
      return bt_dxf_stream_fail_at (expander->stream, entity->place, error);
    }
  if (!bt_extent_check ((BtExtent){ .depth = depth }, error))
    return bt_dxf_stream_fail_at (expander->stream, entity->place, error);

  const BtExtent *inner = insert ? measure_block (expander, insert->block, depth + 1, error) : NULL;

  if (insert && !inner)
    return FALSE;
  if (inner)
    bt_extent_add (extent, *inner, (double) insert->columns * insert->rows);
  else
    extent->items++;
  extent->segments += entity->path ? entity->path->n_spans : 0;
  return bt_extent_check (*extent, error)
         || bt_dxf_stream_fail_at (expander->stream, entity->place, error);
}

static const BtExtent *
measure_block (Expander *expander, const BtDxfBlock *block, int depth, GError **error)
{
  BtExtent *known = g_hash_table_lookup (expander->extents, block), extent = { .items = 1 };

  if (known)
    return known;
  g_hash_table_insert (expander->extents, (gpointer) block, NULL);
  for (guint i = 0; i < block->entities->len; i++)
    if (!measure_entity (expander, &g_array_index (block->entities, BtDxfEntity, i), depth, &extent,
                         error))
      return NULL;
  known = g_memdup2 (&extent, sizeof extent);
  g_hash_table_insert (expander->extents, (gpointer) block, known);
  return known;
}

static gboolean
expand_insert (Expander *expander, const BtDxfInsert *insert, Frame frame, GError **error)
{
  BtAffine from_base = bt_affine_translation (bt_vec_scale (insert->block->base, -1));
  BtAffine first = bt_affine_then (from_base, insert->map), outer = frame.map;

  for (int row = 0; row < insert->rows; row++)
    for (int column = 0; column < insert->columns; column++)
      {
        BtVec shift = bt_vec_step (bt_vec_scale (insert->across, column), insert->up, row);

        frame.map = bt_affine_then (bt_affine_then (first, bt_affine_translation (shift)), outer);
        if (!expand_block (expander, insert->block, frame, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
add_strand (Expander *expander, const BtDxfEntity *entity, Frame frame, GError **error)
{
  BtGroupedPath strand = { bt_intake_place (expander->intake, entity->path, frame.map, error),
                           frame.layer->index };

  if (!strand.path)
    return bt_dxf_stream_fail_at (expander->stream, entity->place, error);
  g_array_append_val (expander->strands, strand);
  if (frame.flattened)
    bt_intake_note (expander->intake, BT_NOTE_FLATTENED);
  return TRUE;
}

/* In a block, layer 0 stands for the layer of the insert. Freezing that layer hides the whole
 * block; switching it off hides only what takes its layer from it. */
static gboolean
expand_entity (Expander *expander, const BtDxfEntity *entity, Frame frame, GError **error)
{
  BtNote note = entity->note;

  frame.layer = entity->layer->index == 0 ? frame.layer : entity->layer;
  frame.flattened |= entity->flattened;

  if (frame.layer->frozen || (frame.layer->off && !entity->insert))
    note = BT_NOTE_HIDDEN;
  else if (entity->insert && entity->insert->block->present)
    return expand_insert (expander, entity->insert, frame, error);
  else if (!expander->wanted[frame.layer->index])
    note = BT_NOTE_OTHER_LAYER;
  else if (entity->insert)
    note = BT_NOTE_REFERENCE;
  else if (entity->path)
    return add_strand (expander, entity, frame, error);
  bt_intake_note (expander->intake, note);
  return TRUE;
}

static gboolean
expand_block (Expander *expander, const BtDxfBlock *block, Frame frame, GError **error)
{
  for (guint i = 0; i < block->entities->len; i++)
    {
      if (block == expander->drawing->model)
        bt_intake_advance (expander->intake, BT_STAGE_PLACE, (double) i / block->entities->len);
      if (!bt_intake_proceed (expander->intake, error)
          || !expand_entity (expander, &g_array_index (block->entities, BtDxfEntity, i), frame,
                             error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
refuse_layer (GPtrArray *layers, const char *name, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (layers->len, MAX_LISTED_LAYERS); i++)
    g_string_append_printf (names, i > 0 ? ", %s" : "%s", ((BtDxfLayer *) layers->pdata[i])->name);
  if (layers->len > MAX_LISTED_LAYERS)
    g_string_append (names, ", …");
  return bt_fail (error, BT_ERROR_SETTING, _ ("There is no layer “%s”; the layers are %s"), name,
                  names->str);
}

/* A layer that is asked for by name is read even if it is hidden. */
static gboolean
want_layer (Expander *expander, const char *name, GError **error)
{
  GPtrArray *layers = expander->drawing->layers;
  g_autofree char *valid = g_utf8_make_valid (name, -1), *key = g_utf8_casefold (valid, -1);

  for (guint i = 0; i < layers->len; i++)
    {
      BtDxfLayer *layer = layers->pdata[i];
      g_autofree char *folded = g_utf8_casefold (layer->name, -1);

      if (strcmp (folded, key) == 0)
        {
          layer->off = layer->frozen = FALSE;
          expander->wanted[i] = TRUE;
          return TRUE;
        }
    }
  return refuse_layer (layers, valid, error);
}

static gboolean
choose_layers (Expander *expander, GError **error)
{
  const char *const *names = expander->intake->options->layers;

  for (guint i = 0; i < expander->drawing->layers->len; i++)
    expander->wanted[i] = !names;
  for (; names && *names; names++)
    if (!want_layer (expander, *names, error))
      return FALSE;
  return TRUE;
}

/* Returns a new array of BtGroupedPath, whose groups are the layers. */
static GArray *
expand (BtDxfStream *stream, const BtDxfDrawing *drawing, BtIntake *intake, GError **error)
{
  g_autoptr (GHashTable) extents = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autofree gboolean *wanted = g_new (gboolean, drawing->layers->len);
  g_autoptr (GArray) strands = bt_grouped_path_array_new ();
  Expander expander = { intake, stream, drawing, extents, wanted, strands };
  double unit = bt_intake_choose_unit (intake, drawing->header.unit);
  Frame frame = { .map = bt_affine_scaling (unit, unit), .layer = drawing->layers->pdata[0] };

  if (!choose_layers (&expander, error) || !measure_block (&expander, drawing->model, 0, error)
      || !expand_block (&expander, drawing->model, frame, error))
    return NULL;
  return g_steal_pointer (&strands);
}

static int
compare_groups (gconstpointer a, gconstpointer b)
{
  return ((const BtGroupedPath *) a)->group - ((const BtGroupedPath *) b)->group;
}

static void
add_layers (GArray *outlines, const BtDxfDrawing *drawing, BtIntake *intake)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();

  g_array_sort (outlines, compare_groups);
  for (guint i = 0; i < outlines->len; i++)
    {
      const BtGroupedPath *outline = &g_array_index (outlines, BtGroupedPath, i);
      const BtDxfLayer *layer = drawing->layers->pdata[outline->group];

      g_ptr_array_add (paths, outline->path);
      if (i + 1 < outlines->len && outline[1].group == outline->group)
        continue;
      bt_intake_add_shape (intake, layer->index == 0 ? _ ("Layer 0") : layer->name, paths,
                           BT_FILL_NESTING);
      g_ptr_array_set_size (paths, 0);
    }
}

BtDocument *
bt_read_dxf (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_auto (BtIntake) intake = { 0 };

  if (!bt_intake_init (&intake, bytes, options, report, error))
    return NULL;

  g_autoptr (BtDxfStream) stream = bt_dxf_stream_new (bytes, error);
  g_autoptr (BtDxfDrawing) drawing = stream ? bt_dxf_drawing_parse (stream, &intake, error) : NULL;
  g_autoptr (GArray) strands = drawing ? expand (stream, drawing, &intake, error) : NULL;

  if (!strands)
    return NULL;

  g_autoptr (GArray) outlines = bt_chain (strands, &intake);

  add_layers (outlines, drawing, &intake);
  return bt_intake_finish (&intake, error);
}
