/* Reads and writes analyses and overlays. */
#include "io/analysis-json.h"

#include <glib/gi18n.h>

#include "approx/method.h"
#include "approx/offsets/speed.h"

/* Far outside what the editor offers. */
#define MAX_COMB_FACTOR 1e6

/* Indexed by the bits of BtShow. */
static const char *const show_names[] = {
  "result",        "joints", "whiskers",  "worst_point",  "comb", "control_polygon",
  "bezier_points", "marks",  "discarded", "piece_bounds", NULL,
};

/* Writing */

void
bt_json_put_flags (BtJsonWriter *json, const char *key, guint flags, const char *const *names)
{
  bt_json_open_array (json, key, BT_JSON_INLINE);
  for (int i = 0; names[i]; i++)
    if (flags & (1u << i))
      bt_json_put_string (json, NULL, names[i]);
  bt_json_close_array (json);
}

void
bt_json_put_ids (BtJsonWriter *json, const char *key, const BtId *ids, int n_ids)
{
  bt_json_open_array (json, key, BT_JSON_INLINE);
  for (int i = 0; i < n_ids; i++)
    bt_json_put_integer (json, NULL, ids[i]);
  bt_json_close_array (json);
}

void
bt_json_put_overlays (BtJsonWriter *json, const BtOverlays *overlays)
{
  bt_json_open_object (json, "overlays", BT_JSON_INLINE);
  bt_json_put_flags (json, "show", overlays->shown, bt_overlay_names);
  bt_json_put_number (json, "comb_scale", overlays->comb_scale);
  bt_json_put_number (json, "comb_density", overlays->comb_density);
  bt_json_put_number (json, "parameter", overlays->parameter);
  bt_json_put_integer (json, "speed_degree", overlays->speed_degree);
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
  bt_json_put_ids (json, "shapes", analysis->shapes, analysis->n_shapes);
  put_settings (json, &analysis->settings);
  bt_json_put_flags (json, "show", analysis->show, show_names);
  bt_json_close_object (json);
}

void
bt_json_put_analyses (BtJsonWriter *json, BtAnalysis *const *analyses, int n_analyses)
{
  bt_json_open_array (json, "analyses", BT_JSON_BLOCK);
  for (int i = 0; i < n_analyses; i++)
    put_analysis (json, analyses[i]);
  bt_json_close_array (json);
}

/* Reading */

guint
bt_json_flags (BtJsonReader *json, const char *const *names)
{
  guint flags = 0;

  for (bt_json_enter_array (json); bt_json_next_element (json);)
    flags |= 1u << bt_json_choice (json, names);
  return flags;
}

void
bt_json_ids (BtJsonReader *json, GArray *ids)
{
  for (bt_json_enter_array (json); bt_json_next_element (json);)
    {
      BtId id = bt_json_integer (json, 1, BT_MAX_FILE_ID);

      g_array_append_val (ids, id);
    }
}

static double
read_within (BtJsonReader *json, double least, double most)
{
  gsize place = bt_json_place (json);
  double number = bt_json_number (json);

  if (number < least || number > most)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("A number from %g to %g is expected"), least,
                  most);
  return number;
}

void
bt_json_overlays (BtJsonReader *json, BtOverlays *overlays)
{
  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "show"))
      overlays->shown = bt_json_flags (json, bt_overlay_names);
    else if (bt_json_key_is (json, "comb_scale"))
      overlays->comb_scale = read_within (json, 0, MAX_COMB_FACTOR);
    else if (bt_json_key_is (json, "comb_density"))
      overlays->comb_density = read_within (json, 1 / MAX_COMB_FACTOR, MAX_COMB_FACTOR);
    else if (bt_json_key_is (json, "parameter"))
      overlays->parameter = read_within (json, 0, 1);
    else if (bt_json_key_is (json, "speed_degree"))
      overlays->speed_degree = bt_json_integer (json, BT_LEAST_SPEED_DEGREE, BT_MAX_SPEED_DEGREE);
    else
      bt_json_skip (json);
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

static const BtMethod *
find_method (BtJsonReader *json, int job, const char *name, gsize place)
{
  g_autoptr (GError) error = NULL;
  const BtMethod *method = job < 0 ? NULL : bt_method_find (job, *name ? name : NULL, &error);

  if (error)
    bt_json_fail (json, place, BT_ERROR_INVALID, "%s", error->message);
  else if (!method)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("“%s” is missing"), "job");
  return method;
}

BtAnalysis *
bt_json_analysis (BtJsonReader *json)
{
  gsize place = bt_json_place (json);
  g_autoptr (GArray) shapes = g_array_new (FALSE, FALSE, sizeof (BtId));
  g_autoptr (GString) method = g_string_new (NULL);
  BtAnalysis model = { .settings = bt_settings_default (BT_JOB_OFFSET), .show = BT_SHOW_RESULT };
  int job = -1;

  for (bt_json_enter_object (json); bt_json_next_member (json);)
    if (bt_json_key_is (json, "id"))
      model.id = bt_json_integer (json, 1, BT_MAX_FILE_ID);
    else if (bt_json_key_is (json, "shapes"))
      bt_json_ids (json, shapes);
    else if (bt_json_key_is (json, "job"))
      job = bt_json_choice (json, bt_job_names);
    else if (bt_json_key_is (json, "method"))
      g_string_assign (method, bt_json_string (json));
    else if (bt_json_key_is (json, "show"))
      model.show = bt_json_flags (json, show_names);
    else
      read_setting (json, &model.settings);

  if (!model.id)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("“%s” is missing"), "id");
  model.settings.method = find_method (json, job, method->str, place);
  if (!shapes->len)
    bt_json_fail (json, place, BT_ERROR_INVALID, _ ("The analysis has no shapes"));
  if (bt_json_failed (json))
    return NULL;
  model.n_shapes = shapes->len;
  model.shapes = (const BtId *) shapes->data;
  return bt_analysis_new (&model);
}
