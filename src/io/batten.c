/* The .batten format. Unknown members are skipped, so that an optional one can be added without a
 * new version; whatever changes the meaning of a file needs one. */
#include "io/batten.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "io/curve-json.h"
#include "io/path-json.h"

#define FORMAT_NAME "batten"

/* Leaves room above for the ids of later edits. */
#define MAX_ID G_MAXINT

/* Far outside what the editor offers. */
#define MAX_COMB_FACTOR 1e6

/* Indexed by the bits of BtShow and BtOverlay. */
static const char *const show_names[] = {
  "result",        "joints", "whiskers",  "worst_point",  "comb", "control_polygon",
  "bezier_points", "marks",  "discarded", "piece_bounds", NULL,
};
static const char *const overlay_names[] = {
  "comb",    "features",    "continuity", "de_casteljau", "basis", "osculating_circle",
  "evolute", "convolution", "speed",      NULL,
};

/* Writing */

static void
put_flags (BtJsonWriter *json, const char *key, guint flags, const char *const *names)
{
  bt_json_open_array (json, key, BT_JSON_INLINE);
  for (int i = 0; names[i]; i++)
    if (flags & (1u << i))
      bt_json_put_string (json, NULL, names[i]);
  bt_json_close_array (json);
}

static void
put_overlays (BtJsonWriter *json, const BtOverlays *overlays)
{
  bt_json_open_object (json, "overlays", BT_JSON_INLINE);
  put_flags (json, "show", overlays->shown, overlay_names);
  bt_json_put_number (json, "comb_scale", overlays->comb_scale);
  bt_json_put_number (json, "comb_density", overlays->comb_density);
  bt_json_put_number (json, "parameter", overlays->parameter);
  bt_json_close_object (json);
}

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

static void
put_settings (BtJsonWriter *json, const BtSettings *settings)
{
  bt_json_put_string (json, "job", bt_job_names[settings->method->job]);
  bt_json_put_string (json, "method", settings->method->name);
  bt_json_put_number (json, "tolerance", settings->tolerance);
  bt_json_put_integer (json, "pieces", settings->pieces);
  bt_json_put_integer (json, "degree", settings->degree);
  bt_json_put_number (json, "distance", settings->distance);
  bt_json_put_boolean (json, "raw", settings->raw);
  bt_json_put_string (json, "join", bt_join_names[settings->join]);
  bt_json_put_number (json, "miter_limit", settings->miter_limit);
  bt_json_put_boolean (json, "both_sides", settings->both_sides);
  bt_json_put_string (json, "cap", bt_cap_names[settings->cap]);
  bt_json_put_integer (json, "passes", settings->passes);
  bt_json_put_number (json, "step", settings->step);
}

static void
put_analysis (BtJsonWriter *json, const BtAnalysis *analysis)
{
  bt_json_open_object (json, NULL, BT_JSON_BLOCK);
  bt_json_put_integer (json, "id", analysis->id);
  bt_json_open_array (json, "shapes", BT_JSON_INLINE);
  for (int i = 0; i < analysis->n_shapes; i++)
    bt_json_put_integer (json, NULL, analysis->shapes[i]);
  bt_json_close_array (json);
  put_settings (json, &analysis->settings);
  put_flags (json, "show", analysis->show, show_names);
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
  put_overlays (&json, &document->overlays);
  bt_json_open_array (&json, "shapes", BT_JSON_BLOCK);
  for (int i = 0; i < document->n_shapes; i++)
    put_shape (&json, document->shapes[i]);
  bt_json_close_array (&json);
  bt_json_open_array (&json, "analyses", BT_JSON_BLOCK);
  for (int i = 0; i < document->n_analyses; i++)
    put_analysis (&json, document->analyses[i]);
  bt_json_close_array (&json);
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
} Reader;

static guint
read_flags (BtJsonReader *json, const char *const *names)
{
  guint flags = 0;

  for (bt_json_enter_array (json); bt_json_next_element (json);)
    flags |= 1u << bt_json_choice (json, names);
  return flags;
}

static double
read_within (BtJsonReader *json, double least, double most)
{
  gsize place = bt_json_place (json);
  double number = bt_json_number (json);

  if (number < least || number > most)
    bt_json_fail (json, place, BT_ERROR_INVALID,
                  _("A number from %g to %g is expected"), least, most);
  return number;
}

static void
read_overlays (BtJsonReader *json, BtOverlays *overlays)
{
  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "show"))
      overlays->shown = read_flags (json, overlay_names);
    else if (bt_json_key_is (json, "comb_scale"))
      overlays->comb_scale = read_within (json, 0, MAX_COMB_FACTOR);
    else if (bt_json_key_is (json, "comb_density"))
      overlays->comb_density = read_within (json, 1 / MAX_COMB_FACTOR, MAX_COMB_FACTOR);
    else if (bt_json_key_is (json, "parameter"))
      overlays->parameter = read_within (json, 0, 1);
    else
      bt_json_skip (json);
}

static void
claim_id (Reader *reader, BtId id, gsize place)
{
  if (!id)
    bt_json_fail (reader->json, place, BT_ERROR_INVALID, _("“%s” is missing"), "id");
  else if (!g_hash_table_add (reader->ids, GUINT_TO_POINTER (id)))
    bt_json_fail (reader->json, place, BT_ERROR_INVALID, _("The id %u is used twice"), id);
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
        bt_json_fail (json, place, BT_ERROR_INVALID, _("“%s” is missing"), "at");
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
      model.id = bt_json_integer (json, 1, MAX_ID);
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
    bt_json_fail (json, place, BT_ERROR_INVALID, _("The shape has no paths"));
  if (bt_json_failed (json))
    return;
  model.name = name->str;
  model.n_paths = paths->len;
  model.paths = (BtPath **) paths->pdata;
  model.n_tags = tags->len;
  model.tags = (const BtNodeTag *) tags->data;
  g_ptr_array_add (reader->shapes, bt_shape_new (&model));
}

/* A setting outside its method's range is read as it is: the editor may have saved it so, and shows
 * why the analysis has no result. */
static void
read_setting (BtJsonReader *json, BtSettings *settings)
{
  if (bt_json_key_is (json, "tolerance"))
    settings->tolerance = bt_json_number (json);
  else if (bt_json_key_is (json, "pieces"))
    settings->pieces = bt_json_integer (json, 0, G_MAXINT);
  else if (bt_json_key_is (json, "degree"))
    settings->degree = bt_json_integer (json, 0, BT_MAX_DEGREE);
  else if (bt_json_key_is (json, "distance"))
    settings->distance = bt_json_number (json);
  else if (bt_json_key_is (json, "raw"))
    settings->raw = bt_json_boolean (json);
  else if (bt_json_key_is (json, "join"))
    settings->join = bt_json_choice (json, bt_join_names);
  else if (bt_json_key_is (json, "miter_limit"))
    settings->miter_limit = bt_json_number (json);
  else if (bt_json_key_is (json, "both_sides"))
    settings->both_sides = bt_json_boolean (json);
  else if (bt_json_key_is (json, "cap"))
    settings->cap = bt_json_choice (json, bt_cap_names);
  else if (bt_json_key_is (json, "passes"))
    settings->passes = bt_json_integer (json, 1, G_MAXINT);
  else if (bt_json_key_is (json, "step"))
    settings->step = bt_json_number (json);
  else
    bt_json_skip (json);
}

static void
read_ids (BtJsonReader *json, GArray *ids)
{
  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      BtId id = bt_json_integer (json, 1, MAX_ID);

      g_array_append_val (ids, id);
    }
}

static const BtMethod *
find_method (BtJsonReader *json, int job, const char *name, gsize place)
{
  g_autoptr (GError) error = NULL;
  const BtMethod *method = job < 0 ? NULL : bt_method_find (job, *name ? name : NULL, &error);

  if (error)
    bt_json_fail (json, place, BT_ERROR_INVALID, "%s", error->message);
  else if (!method)
    bt_json_fail (json, place, BT_ERROR_INVALID, _("“%s” is missing"), "job");
  return method;
}

static void
read_analysis (Reader *reader)
{
  BtJsonReader *json = reader->json;
  gsize place = bt_json_place (json);
  g_autoptr (GArray) shapes = g_array_new (FALSE, FALSE, sizeof (BtId));
  g_autoptr (GString) method = g_string_new (NULL);
  BtAnalysis model = { .settings = bt_settings_default (BT_JOB_OFFSET), .show = BT_SHOW_RESULT };
  int job = -1;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "id"))
      model.id = bt_json_integer (json, 1, MAX_ID);
    else if (bt_json_key_is (json, "shapes"))
      read_ids (json, shapes);
    else if (bt_json_key_is (json, "job"))
      job = bt_json_choice (json, bt_job_names);
    else if (bt_json_key_is (json, "method"))
      g_string_assign (method, bt_json_string (json));
    else if (bt_json_key_is (json, "show"))
      model.show = read_flags (json, show_names);
    else
      read_setting (json, &model.settings);

  claim_id (reader, model.id, place);
  model.settings.method = find_method (json, job, method->str, place);
  if (!shapes->len)
    bt_json_fail (json, place, BT_ERROR_INVALID, _("The analysis has no shapes"));
  if (bt_json_failed (json))
    return;
  model.n_shapes = shapes->len;
  model.shapes = (const BtId *) shapes->data;
  g_ptr_array_add (reader->analyses, bt_analysis_new (&model));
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
                        _("There is no shape with the id %u"), analysis->shapes[j]);
        else if (!g_hash_table_add (seen, GUINT_TO_POINTER (analysis->shapes[j])))
          bt_json_fail (reader->json, place, BT_ERROR_INVALID,
                        _("The id %u is used twice"), analysis->shapes[j]);
      bt_json_blame (reader->json, "analyses", i);
    }
}

static BtDocument *
read_document (Reader *reader)
{
  BtJsonReader *json = reader->json;
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  BtDocument model = *empty;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "unit"))
      model.unit = bt_json_choice (json, bt_unit_names);
    else if (bt_json_key_is (json, "overlays"))
      read_overlays (json, &model.overlays);
    else if (bt_json_key_is (json, "shapes"))
      read_each (reader, "shapes", read_shape);
    else if (bt_json_key_is (json, "analyses"))
      read_each (reader, "analyses", read_analysis);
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
      bt_looks_like_json (bytes) ? bt_json_reader_new (bytes, NULL) : NULL;
  int version;

  return json && read_header (json, &version);
}

static gboolean
check_header (BtJsonReader *json, GError **error)
{
  int version;

  if (!read_header (json, &version))
    bt_json_fail (json, 0, BT_ERROR_INVALID, _("This isn’t a Batten drawing"));
  else if (!version)
    bt_json_fail (json, 0, BT_ERROR_INVALID, _("“%s” is missing"), "version");
  else if (version > BT_BATTEN_VERSION)
    {
      g_set_error (
          error, BT_ERROR, BT_ERROR_INVALID,
          _("A newer Batten has saved this drawing in format version %d; this one reads up "
                     "to version %d"),
             version, BT_BATTEN_VERSION);
      return FALSE;
    }
  return !bt_json_failed (json) || bt_json_reader_finish (json, error);
}

BtDocument *
bt_read_batten (GBytes *bytes, const BtReadOptions *options, BtReadReport *report, GError **error)
{
  g_autoptr (BtJsonReader) json = bt_json_reader_new (bytes, options->cancellable);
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
  if (!bt_json_reader_finish (json, error))
    return NULL;
  report->bounds = bt_box_empty ();
  for (int i = 0; i < document->n_shapes; i++)
    report->bounds = bt_box_union (report->bounds, bt_shape_bounds (document->shapes[i]));
  return g_steal_pointer (&document);
}
