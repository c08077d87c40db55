/* Gathers the records of a DXF file into layers, blocks and entities. */
#include "io/read/dxf-drawing.h"

#include <glib/gi18n.h>

#define LAYER_FROZEN 1
#define BLOCK_EXTERNAL 4
#define POLYLINE_3D 8
#define POLYLINE_MESH (16 | 64)
#define VERTEX_SPLINE_FRAME 16

typedef enum
{
  SECTION_NONE,
  SECTION_TABLES,
  SECTION_BLOCKS,
  SECTION_ENTITIES,
  SECTION_OTHER,
} Section;

typedef struct
{
  BtDxfStream *stream;
  BtIntake *intake;
  BtDxfDrawing *drawing;
  GHashTable *layers; /* by folded name */
  BtDxfGroup last_layer_name;
  BtDxfLayer *last_layer;

  BtDxfRecord record;
  Section section;
  gboolean has_entities;
  BtDxfBlock *block; /* that entities go to */
  BtExtent parsed;   /* of each entity once, which is what the drawing holds in memory */
} Parser;

static void
entity_clear (BtDxfEntity *entity)
{
  g_clear_pointer (&entity->path, bt_path_unref);
  g_clear_pointer (&entity->insert, g_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtDxfEntity, entity_clear)

static BtDxfBlock *
block_new (const char *name)
{
  BtDxfBlock *block = g_new0 (BtDxfBlock, 1);

  block->name = g_strdup (name);
  block->entities = g_array_new (FALSE, FALSE, sizeof (BtDxfEntity));
  g_array_set_clear_func (block->entities, (GDestroyNotify) entity_clear);
  return block;
}

static void
block_free (BtDxfBlock *block)
{
  g_array_unref (block->entities);
  g_free (block->name);
  g_free (block);
}

static void
layer_free (BtDxfLayer *layer)
{
  g_free (layer->name);
  g_free (layer);
}

/* Names are the same in any case. Layers and blocks come into being when first named. */
static BtDxfLayer *
find_layer (Parser *parser, const BtDxfGroup *group)
{
  const BtDxfGroup *last = &parser->last_layer_name;

  if (!group || group->length == 0)
    return parser->drawing->layers->pdata[0];
  if (group->length == last->length && memcmp (group->text, last->text, last->length) == 0)
    return parser->last_layer;

  g_autofree char *name = bt_dxf_header_decode (&parser->drawing->header, group);
  g_autofree char *key = g_utf8_casefold (name, -1);
  BtDxfLayer *layer = g_hash_table_lookup (parser->layers, key);

  if (!layer)
    {
      layer = g_new (BtDxfLayer, 1);
      *layer = (BtDxfLayer){ g_steal_pointer (&name), parser->drawing->layers->len };
      g_ptr_array_add (parser->drawing->layers, layer);
      g_hash_table_insert (parser->layers, g_steal_pointer (&key), layer);
    }
  parser->last_layer_name = *group;
  parser->last_layer = layer;
  return layer;
}

static BtDxfBlock *
find_block (Parser *parser, const BtDxfGroup *group)
{
  g_autofree char *name =
      group ? bt_dxf_header_decode (&parser->drawing->header, group) : g_strdup ("");
  g_autofree char *key = g_utf8_casefold (name, -1);
  BtDxfBlock *block = g_hash_table_lookup (parser->drawing->blocks, key);

  if (!block)
    {
      block = block_new (name);
      g_hash_table_insert (parser->drawing->blocks, g_steal_pointer (&key), block);
    }
  return block;
}

static gboolean
is_type (const Parser *parser, const char *type)
{
  return bt_dxf_is (&parser->record.type, type);
}

static gboolean
advance (Parser *parser, GError **error)
{
  bt_intake_advance (parser->intake, BT_STAGE_PARSE, bt_dxf_stream_share (parser->stream));
  return bt_intake_proceed (parser->intake, error)
         && bt_dxf_stream_next (parser->stream, &parser->record, error);
}

static gboolean
check_numbers (const Parser *parser, GError **error)
{
  return bt_dxf_check_numbers (parser->stream, &parser->record, error);
}

static BtNote
note_for (const Parser *parser)
{
  static const struct
  {
    BtNote note;
    const char *types[16];
  } kinds[] = {
    { BT_NOTE_TEXT,
      { "TEXT", "MTEXT", "ATTRIB", "ATTDEF", "RTEXT", "ARCALIGNEDTEXT", "ACAD_TABLE" } },
    { BT_NOTE_IMAGE,
      { "IMAGE", "WIPEOUT", "OLEFRAME", "OLE2FRAME", "PDFUNDERLAY", "DWFUNDERLAY",
        "DGNUNDERLAY" } },
    { BT_NOTE_3D,
      { "3DFACE", "3DSOLID", "3DLINE", "BODY", "REGION", "MESH", "HELIX", "SURFACE", "PLANESURFACE",
        "EXTRUDEDSURFACE", "LOFTEDSURFACE", "REVOLVEDSURFACE", "SWEPTSURFACE", "NURBSURFACE" } },
    { BT_NOTE_DIMENSION,
      { "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER", "MLEADER", "MULTILEADER",
        "TOLERANCE" } },
    { BT_NOTE_HATCH, { "HATCH", "MPOLYGON", "SOLID", "TRACE" } },
    { BT_NOTE_POINT, { "POINT" } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    for (const char *const *type = kinds[i].types; *type; type++)
      if (is_type (parser, *type))
        return kinds[i].note;
  return BT_NOTE_UNKNOWN;
}

/* A curve that has no size from above is a 3D one if it stands upright. */
static void
take_curve (BtDxfEntity *entity, BtDxfCurve curve)
{
  entity->path = curve.path;
  entity->flattened = curve.flattened;
  entity->note = curve.flattened ? BT_NOTE_3D : BT_NOTE_EMPTY;
}

static gboolean
read_curve (Parser *parser, BtDxfCurveReader read, BtDxfEntity *entity, GError **error)
{
  BtDxfCurve curve = { 0 };

  if (!check_numbers (parser, error))
    return FALSE;

  gboolean valid = read (&parser->record, &curve, error);

  take_curve (entity, curve);
  return valid ? advance (parser, error)
               : bt_dxf_stream_fail_at (parser->stream, entity->place, error);
}

/* Skips the vertices if the array is NULL. */
static gboolean
read_vertices (Parser *parser, GArray *vertices, GError **error)
{
  const BtDxfRecord *record = &parser->record;

  while (advance (parser, error))
    {
      if (!is_type (parser, "VERTEX"))
        return TRUE;
      if (!vertices || bt_dxf_integer (record, 70, 0) & VERTEX_SPLINE_FRAME)
        continue;
      if (!check_numbers (parser, error))
        return FALSE;
      if (!bt_extent_check ((BtExtent){ .segments = vertices->len }, error))
        return bt_dxf_stream_fail_at (parser->stream, record->type.place, error);

      BtDxfVertex vertex = { bt_dxf_point (record, 10), bt_dxf_number (record, 30, 0),
                             bt_dxf_number (record, 42, 0) };

      g_array_append_val (vertices, vertex);
    }
  return FALSE;
}

static gboolean
read_polyline (Parser *parser, BtDxfEntity *entity, GError **error)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (BtDxfVertex));
  const BtDxfRecord *record = &parser->record;
  int flags = bt_dxf_integer (record, 70, 0);
  BtDxfCurve curve = { 0 };

  if (flags & POLYLINE_MESH)
    {
      entity->note = BT_NOTE_3D;
      return read_vertices (parser, NULL, error);
    }
  if (!check_numbers (parser, error))
    return FALSE;

  BtDxfPlane plane = flags & POLYLINE_3D ? (BtDxfPlane){ bt_affine_identity () }
                                         : bt_dxf_plane (record, bt_dxf_number (record, 30, 0));

  if (!read_vertices (parser, vertices, error))
    return FALSE;
  if (!bt_dxf_polyline (vertices, flags & BT_DXF_CLOSED, plane, &curve, error))
    return bt_dxf_stream_fail_at (parser->stream, entity->place, error);
  take_curve (entity, curve);
  return TRUE;
}

/* The spacing of an array turns with the insert, but isn't scaled. */
static BtDxfInsert
make_insert (const BtDxfRecord *record, const BtDxfBlock *block, BtDxfPlane plane)
{
  BtAffine scaling =
      bt_affine_scaling (bt_dxf_number (record, 41, 1), bt_dxf_number (record, 42, 1));
  BtAffine placing = bt_affine_then (bt_turn_by_degrees (bt_dxf_number (record, 50, 0)),
                                     bt_affine_translation (bt_dxf_point (record, 10)));

  placing = bt_affine_then (placing, plane.map);
  return (BtDxfInsert){
    .block = block,
    .map = bt_affine_then (scaling, placing),
    .columns = MAX (bt_dxf_integer (record, 70, 1), 1),
    .rows = MAX (bt_dxf_integer (record, 71, 1), 1),
    .across = bt_affine_vector (placing, bt_vec (bt_dxf_number (record, 44, 0), 0)),
    .up = bt_affine_vector (placing, bt_vec (0, bt_dxf_number (record, 45, 0))),
  };
}

/* R12 keeps hatches, and some programs dimensions, as inserts of blocks with such names. */
static gboolean
is_anonymous (const BtDxfBlock *block, char kind)
{
  return block->name[0] == '*' && g_ascii_toupper (block->name[1]) == kind;
}

static gboolean
read_insert (Parser *parser, BtDxfEntity *entity, GError **error)
{
  const BtDxfRecord *record = &parser->record;

  if (!check_numbers (parser, error))
    return FALSE;

  BtDxfPlane plane = bt_dxf_plane (record, bt_dxf_number (record, 30, 0));
  BtDxfInsert insert = make_insert (record, find_block (parser, bt_dxf_find (record, 2)), plane);

  take_curve (entity, (BtDxfCurve){ .flattened = plane.tilted });
  if (is_anonymous (insert.block, 'D'))
    entity->note = BT_NOTE_DIMENSION;
  else if (is_anonymous (insert.block, 'X'))
    entity->note = BT_NOTE_HATCH;
  else if (bt_affine_determinant (insert.map) != 0)
    entity->insert = g_memdup2 (&insert, sizeof insert);
  return advance (parser, error);
}

/* Moves past the entity. */
static gboolean
read_content (Parser *parser, BtDxfEntity *entity, GError **error)
{
  const BtDxfRecord *record = &parser->record;
  BtDxfCurveReader reader = bt_dxf_curve_reader (record);

  if (parser->section == SECTION_ENTITIES && bt_dxf_integer (record, 67, 0) == 1)
    entity->note = BT_NOTE_PAPER_SPACE;
  else if (bt_dxf_integer (record, 60, 0) == 1)
    entity->note = BT_NOTE_HIDDEN;
  else if (reader)
    return read_curve (parser, reader, entity, error);
  else if (is_type (parser, "POLYLINE"))
    return read_polyline (parser, entity, error);
  else if (is_type (parser, "INSERT") || is_type (parser, "MINSERT"))
    return read_insert (parser, entity, error);
  else
    entity->note = note_for (parser);
  return read_vertices (parser, NULL, error);
}

static gboolean
read_entity (Parser *parser, GError **error)
{
  /* Every paper space has a viewport, whether anything is drawn there or not. */
  if (is_type (parser, "SEQEND") || is_type (parser, "VIEWPORT"))
    return advance (parser, error);

  g_auto (BtDxfEntity) entity = {
    .layer = find_layer (parser, bt_dxf_find (&parser->record, 8)),
    .place = parser->record.type.place,
  };

  if (!read_content (parser, &entity, error))
    return FALSE;
  parser->parsed.segments += entity.path ? entity.path->n_spans : 0;
  g_array_append_val (parser->block->entities, entity);
  entity = (BtDxfEntity){ 0 };
  return TRUE;
}

static void
open_section (Parser *parser)
{
  const BtDxfGroup *name = bt_dxf_find (&parser->record, 2);

  parser->section = bt_dxf_is (name, "TABLES")     ? SECTION_TABLES
                    : bt_dxf_is (name, "BLOCKS")   ? SECTION_BLOCKS
                    : bt_dxf_is (name, "ENTITIES") ? SECTION_ENTITIES
                                                   : SECTION_OTHER;
  parser->block = parser->section == SECTION_ENTITIES ? parser->drawing->model : NULL;
  parser->has_entities |= parser->section == SECTION_ENTITIES;
  if (bt_dxf_is (name, "HEADER"))
    parser->drawing->header = bt_dxf_header_read (&parser->record);
}

/* A negative colour switches a layer off. */
static void
define_layer (Parser *parser)
{
  BtDxfLayer *layer = find_layer (parser, bt_dxf_find (&parser->record, 2));

  layer->frozen = bt_dxf_integer (&parser->record, 70, 0) & LAYER_FROZEN;
  layer->off = bt_dxf_integer (&parser->record, 62, 0) < 0;
}

/* Model space is also a block, which AutoCAD leaves empty and a few others fill. */
static void
open_block (Parser *parser)
{
  const BtDxfGroup *name = bt_dxf_find (&parser->record, 2);

  if (bt_dxf_is (name, "*Model_Space") || bt_dxf_is (name, "$MODEL_SPACE"))
    {
      parser->block = parser->drawing->model;
      return;
    }
  parser->block = find_block (parser, name);
  parser->block->present = !(bt_dxf_integer (&parser->record, 70, 0) & BLOCK_EXTERNAL);
  parser->block->base = bt_dxf_point (&parser->record, 10);
  g_array_set_size (parser->block->entities, 0);
}

static gboolean
read_record (Parser *parser, GError **error)
{
  if (is_type (parser, "SECTION"))
    open_section (parser);
  else if (is_type (parser, "ENDSEC"))
    {
      parser->section = SECTION_NONE;
      parser->block = NULL;
    }
  else if (parser->section == SECTION_TABLES && is_type (parser, "LAYER"))
    define_layer (parser);
  else if (parser->section == SECTION_BLOCKS && is_type (parser, "BLOCK"))
    open_block (parser);
  else if (parser->section == SECTION_BLOCKS && is_type (parser, "ENDBLK"))
    parser->block = NULL;
  else if (parser->block)
    return read_entity (parser, error);
  else if (parser->section == SECTION_NONE || parser->section == SECTION_BLOCKS)
    bt_intake_note (parser->intake, BT_NOTE_UNKNOWN);
  return advance (parser, error);
}

/* Simple writers leave out the last ENDSEC or the EOF. A file that lacks both was cut. */
static gboolean
parse (Parser *parser, GError **error)
{
  if (!advance (parser, error))
    return FALSE;
  while (!is_type (parser, "EOF") && !is_type (parser, ""))
    {
      parser->parsed.items++;
      if (!read_record (parser, error))
        return FALSE;
      if (!bt_extent_check (parser->parsed, error))
        return bt_dxf_stream_fail_at (parser->stream, parser->record.type.place, error);
    }
  if (is_type (parser, "EOF") || (parser->section == SECTION_NONE && parser->has_entities))
    return TRUE;
  bt_malformed (error, _ ("the file is cut short"));
  return bt_dxf_stream_fail_at (parser->stream, parser->record.type.place, error);
}

BtDxfDrawing *
bt_dxf_drawing_parse (BtDxfStream *stream, BtIntake *intake, GError **error)
{
  g_autoptr (BtDxfDrawing) drawing = g_new0 (BtDxfDrawing, 1);
  g_autoptr (GHashTable) layers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Parser parser = { .stream = stream, .intake = intake, .drawing = drawing, .layers = layers };

  drawing->model = block_new ("");
  drawing->layers = g_ptr_array_new_with_free_func ((GDestroyNotify) layer_free);
  drawing->blocks =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) block_free);
  find_layer (&parser, &(BtDxfGroup){ .text = "0", .length = 1 });
  return parse (&parser, error) ? g_steal_pointer (&drawing) : NULL;
}

void
bt_dxf_drawing_free (BtDxfDrawing *drawing)
{
  block_free (drawing->model);
  g_ptr_array_unref (drawing->layers);
  g_hash_table_unref (drawing->blocks);
  g_free (drawing);
}
