/* The .batten format. Unknown members are skipped, so that an optional one can be added without a
 * new version; whatever changes the meaning of a file needs one. */
#include "io/batten.h"

#include <glib/gi18n.h>

#include "io/analysis-json.h"
#include "io/curve-json.h"
#include "io/lesson-json.h"
#include "io/path-json.h"

#define FORMAT_NAME "batten"

/* Writing */

static void
put_tags (BtJsonWriter *json, const BtShape *shape)
{
  bt_json_open_array (json, "node_kinds", BT_JSON_BLOCK);
  for (int i = 0; i < shape->n_tags; i++)
    {
      bt_json_open_object (json, NULL, BT_JSON_INLINE);
      bt_json_put_point (json, "at", shape->tags[i].at);
      bt_json_put_string (json, "kind", bt_node_kind_names[shape->tags[i].kind]);
      bt_json_close_object (json);
    }
  bt_json_close_array (json);
}

static void
put_shape (BtJsonWriter *json, const BtShape *shape)
{
  bt_json_open_object (json, NULL, BT_JSON_BLOCK);
  bt_json_put_integer (json, "id", shape->id);
  bt_json_put_string (json, "name", shape->name);
  bt_json_put_string (json, "fill_rule", bt_fill_rule_names[shape->fill_rule]);
  if (shape->hidden)
    bt_json_put_boolean (json, "hidden", TRUE);
  if (shape->locked)
    bt_json_put_boolean (json, "locked", TRUE);
  bt_json_open_array (json, "paths", BT_JSON_BLOCK);
  for (int i = 0; i < shape->n_paths; i++)
    {
      bt_json_open_path (json, shape->paths[i]);
      bt_json_close_path (json, shape->paths[i]);
    }
  bt_json_close_array (json);
  if (shape->n_tags > 0)
    put_tags (json, shape);
  bt_json_close_object (json);
}

GBytes *
bt_batten_write (const BtDocument *document)
{
  BtJsonWriter json = { .text = g_string_new (NULL) };

  bt_json_open_object (&json, NULL, BT_JSON_BLOCK);
  bt_json_put_string (&json, "format", FORMAT_NAME);
  bt_json_put_integer (&json, "version", BT_BATTEN_VERSION);
  bt_json_put_string (&json, "unit", bt_unit_names[document->unit]);
  bt_json_put_overlays (&json, &document->overlays);
  bt_json_open_array (&json, "shapes", BT_JSON_BLOCK);
  for (int i = 0; i < document->n_shapes; i++)
    put_shape (&json, document->shapes[i]);
  bt_json_close_array (&json);
  bt_json_put_analyses (&json, document->analyses, document->n_analyses);
  if (document->lesson)
    bt_json_put_lesson (&json, document->lesson, document->step);
  bt_json_close_object (&json);
  return g_string_free_to_bytes (json.text);
}

/* Reading */

typedef struct
{
  BtJsonReader *json;
  BtPathReader *paths;
  GHashTable *ids;
  GPtrArray *shapes, *analyses;
  GArray *analysis_places; /* of gsize */
  gsize lesson_place;
} Reader;

static void
claim_id (Reader *reader, BtId id, gsize place)
{
  if (!id)
    bt_json_fail (reader->json, place, BT_ERROR_INVALID, _ ("“%s” is missing"), "id");
  else if (!g_hash_table_add (reader->ids, GUINT_TO_POINTER (id)))
    bt_json_fail (reader->json, place, BT_ERROR_INVALID, _ ("The id %u is used twice"), id);
}

static void
read_tags (BtJsonReader *json, GArray *tags)
{
  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      gsize place = bt_json_place (json);
      BtNodeTag tag = { { NAN, NAN } };

      for (bt_json_enter_object (json); bt_json_next_member (json);)
        if (bt_json_key_is (json, "at"))
          tag.at = bt_json_point (json);
        else if (bt_json_key_is (json, "kind"))
          tag.kind = bt_json_choice (json, bt_node_kind_names);
        else
          bt_json_skip (json);
      if (isnan (tag.at.x))
        bt_json_fail (json, place, BT_ERROR_INVALID, _ ("“%s” is missing"), "at");
      g_array_append_val (tags, tag);
    }
}

static void
read_paths (Reader *reader, GPtrArray *paths)
{
  for (bt_json_enter_array (reader->json); bt_json_next_element (reader->json);)
    {
      BtPath *path = bt_path_reader_read (reader->paths, NULL);

      bt_json_blame (reader->json, "paths", paths->len);
      if (path)
        g_ptr_array_add (paths, path);
    }
}

static void
read_shape (Reader *reader)
{
  BtJsonReader *json = reader->json;
  gsize place = bt_json_place (json);
  g_autoptr (GPtrArray) paths = bt_path_array_new ();
  g_autoptr (GArray) tags = g_array_new (FALSE, FALSE, sizeof (BtNodeTag));
  g_autoptr (GString) name = g_string_new (NULL);
  BtShape model = { 0 };

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "id"))
      model.id = bt_json_integer (json, 1, BT_MAX_FILE_ID);
    else if (bt_json_key_is (json, "name"))
      g_string_assign (name, bt_json_string (json));
    else if (bt_json_key_is (json, "fill_rule"))
      model.fill_rule = bt_json_choice (json, bt_fill_rule_names);
    else if (bt_json_key_is (json, "hidden"))
      model.hidden = bt_json_boolean (json);
    else if (bt_json_key_is (json, "locked"))
      model.locked = bt_json_boolean (json);
    else if (bt_json_key_is (json, "paths"))
      read_paths (reader, paths);
    else if (bt_json_key_is (json, "node_kinds"))
      read_tags (json, tags);
    else
      bt_json_skip (json);

  claim_id (reader, model.id, place);
  if (!paths->len)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The shape has no paths"));
  if (bt_json_failed (json))
    return;
  model.name = name->str;
  model.n_paths = paths->len;
  model.paths = (BtPath **) paths->pdata;
  model.n_tags = tags->len;
  model.tags = (const BtNodeTag *) tags->data;
  g_ptr_array_add (reader->shapes, bt_shape_new (&model));
}

static void
read_analysis (Reader *reader)
{
  gsize place = bt_json_place (reader->json);
  BtAnalysis *analysis = bt_json_analysis (reader->json);

  if (!analysis)
    return;
  claim_id (reader, analysis->id, place);
  g_ptr_array_add (reader->analyses, analysis);
  g_array_append_val (reader->analysis_places, place);
}

static void
read_each (Reader *reader, const char *key, void (*read_one) (Reader *reader))
{
  bt_json_enter_array (reader->json);
  for (int i = 0; bt_json_next_element (reader->json); i++)
    {
      read_one (reader);
      bt_json_blame (reader->json, key, i);
    }
}

/* Shapes may come after the analyses, so this waits for the whole document. */
static void
check_references (Reader *reader, const BtDocument *document)
{
  for (int i = 0; i < document->n_analyses && !bt_json_failed (reader->json); i++)
    {
      const BtAnalysis *analysis = document->analyses[i];
      gsize place = g_array_index (reader->analysis_places, gsize, i);
      g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

      for (int j = 0; j < analysis->n_shapes; j++)
        if (!bt_document_shape (document, analysis->shapes[j]))
          bt_json_fail (reader->json, place, BT_ERROR_INVALID,
                        _ ("There is no shape with the id %u"), analysis->shapes[j]);
        else if (!g_hash_table_add (seen, GUINT_TO_POINTER (analysis->shapes[j])))
          bt_json_fail (reader->json, place, BT_ERROR_INVALID, _ ("The id %u is used twice"),
                        analysis->shapes[j]);
      bt_json_blame (reader->json, "analyses", i);
    }
}

static BtDocument *
read_document (Reader *reader)
{
  BtJsonReader *json = reader->json;
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtLesson) lesson = NULL;
  BtDocument model = *empty;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "unit"))
      model.unit = bt_json_choice (json, bt_unit_names);
    else if (bt_json_key_is (json, "overlays"))
      bt_json_overlays (json, &model.overlays);
    else if (bt_json_key_is (json, "shapes"))
      read_each (reader, "shapes", read_shape);
    else if (bt_json_key_is (json, "analyses"))
      read_each (reader, "analyses", read_analysis);
    else if (bt_json_key_is (json, "lesson") && !lesson)
      {
        reader->lesson_place = bt_json_place (json);
        model.lesson = lesson = bt_json_lesson (json, &model.step);
      }
    else
      bt_json_skip (json);

  model.n_shapes = reader->shapes->len;
  model.shapes = (BtShape **) reader->shapes->pdata;
  model.n_analyses = reader->analyses->len;
  model.analyses = (BtAnalysis **) reader->analyses->pdata;
  return bt_document_new (&model);
}

/* Finds the format's name and its version, which is 0 if there is none. They come first unless
 * another program has sorted the members. "paths" is the sign of curve JSON. */
static gboolean
read_header (BtJsonReader *json, int *version)
{
  gboolean is_named = FALSE;

  *version = 0;
  bt_json_enter_object (json);
  while (!(is_named && *version) && bt_json_next_member (json) && !bt_json_key_is (json, "paths"))
    if (bt_json_key_is (json, "format"))
      is_named = g_str_equal (bt_json_string (json), FORMAT_NAME);
    else if (bt_json_key_is (json, "version"))
      *version = bt_json_integer (json, 1, G_MAXINT);
    else
      bt_json_skip (json);
  bt_json_reader_rewind (json);
  return is_named;
}

gboolean
bt_looks_like_batten (GBytes *bytes)
{
  g_autoptr (BtJsonReader) json =
      bt_looks_like_json (bytes) ? bt_json_reader_new (bytes, NULL, NULL) : NULL;
  int version;

  return json && read_header (json, &version);
}

static gboolean
check_header (BtJsonReader *json, GError **error)
{
  int version;

  if (!read_header (json, &version))
    bt_json_fail (json, 0, BT_ERROR_INVALID, _ ("This isn’t a Batten drawing"));
  else if (!version)
    bt_json_fail (json, 0, BT_ERROR_INVALID, _ ("“%s” is missing"), "version");
  else if (version > BT_BATTEN_VERSION)
    return bt_fail (
        error, BT_ERROR_INVALID,
        _ ("A newer Batten has saved this drawing in format version %d; this one reads up "
           "to version %d"),
        version, BT_BATTEN_VERSION);
  return !bt_json_failed (json) || bt_json_reader_finish (json, error);
}

BtDocument *
bt_read_batten (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_autoptr (BtJsonReader) json =
      bt_json_reader_new (bytes, options->cancellable, options->progress);
  g_autoptr (BtPathReader) paths = bt_path_reader_new (json);
  g_autoptr (GHashTable) ids = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) shapes = bt_shape_array_new ();
  g_autoptr (GPtrArray) analyses =
      g_ptr_array_new_with_free_func ((GDestroyNotify) bt_analysis_unref);
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (gsize));
  g_autoptr (BtDocument) document = NULL;
  Reader reader = { json, paths, ids, shapes, analyses, places };

  if (!check_header (json, error))
    return NULL;
  document = read_document (&reader);
  check_references (&reader, document);
  bt_json_check_lesson (json, reader.lesson_place, document);
  if (!bt_json_reader_finish (json, error))
    return NULL;
  report->bounds = bt_box_empty ();
  for (int i = 0; i < document->n_shapes; i++)
    report->bounds = bt_box_union (report->bounds, bt_shape_bounds (document->shapes[i]));
  return g_steal_pointer (&document);
}
