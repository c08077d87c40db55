/* The flags of the jobs. */
#include "cli/request.h"

#include <glib/gi18n.h>

#include "approx/approximate.h"
#include "doc/edit.h"
#include "geom/limits.h"

/* Fewer spans than this are done in a few milliseconds on one core. */
#define MIN_PARALLEL_SPANS 2000

#define FULL_TURN_DEGREES 360

#define FIELD(name) G_STRUCT_OFFSET (BtRequest, name)

const BtFlag bt_accuracy_flags[] = {
  { "tolerance", 't', BT_FLAG_POSITIVE_LENGTH, FIELD (settings.tolerance), "LENGTH",
    N_ ("How far the result may be from the true curve") },
  { "pieces", 0, BT_FLAG_COUNT, FIELD (settings.pieces), "N",
    N_ ("In place of -t: fix the number of pieces, and take the error that results") },
  { "degree", 0, BT_FLAG_COUNT, FIELD (settings.degree), "N",
    N_ ("The degree, for a method that has a choice") },
  { 0 },
};

const BtFlag bt_method_flags[] = {
  { "method", 'm', BT_FLAG_TEXT, FIELD (method), "METHOD", N_ ("The method (the job’s first)") },
  { 0 },
};

const BtFlag bt_offset_flags[] = {
  { "distance", 'd', BT_FLAG_LENGTH, FIELD (settings.distance), "LENGTH",
    N_ ("Positive is outward from a closed path and to the left of an open one") },
  { "raw", 0, BT_FLAG_SWITCH, FIELD (settings.raw), NULL,
    N_ ("Keep loops and cusps, and give one path for each input path") },
  { "join", 0, BT_FLAG_CHOICE, FIELD (settings.join), NULL, N_ ("How to go round corners (round)"),
    bt_join_names },
  { "miter-limit", 0, BT_FLAG_POSITIVE_NUMBER, FIELD (settings.miter_limit), "RATIO",
    N_ ("Bevel a mitre that is longer than this many distances (4)") },
  { "both-sides", 0, BT_FLAG_SWITCH, FIELD (settings.both_sides), NULL,
    N_ ("Go all round open paths") },
  { "cap", 0, BT_FLAG_CHOICE, FIELD (settings.cap), NULL,
    N_ ("With --both-sides: how to go round the ends (round)"), bt_cap_names },
  { "passes", 0, BT_FLAG_COUNT, FIELD (settings.passes), "N",
    N_ ("Make this many offsets, as for a pocket (1)") },
  { "step", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (settings.step), "LENGTH",
    N_ ("The gap between passes (the distance)") },
  { 0 },
};

const BtFlag bt_circle_flags[] = {
  { "radius", 0, BT_FLAG_POSITIVE_LENGTH, FIELD (radius), "LENGTH",
    N_ ("The radius; the centre is the origin") },
  { "angle", 0, BT_FLAG_POSITIVE_NUMBER, FIELD (angle), "DEGREES",
    N_ ("The sweep, anticlockwise from the positive x axis (360)") },
  { 0 },
};

const BtFlag bt_thread_flags[] = {
  { "threads", 0, BT_FLAG_COUNT, FIELD (threads), "N",
    N_ ("1 keeps to one core and more uses all, with the same result (all for large input)") },
  { 0 },
};

BtRequest
bt_request_init (void)
{
  BtRequest request = { bt_settings_default (BT_JOB_OFFSET), .radius = NAN,
                        .angle = FULL_TURN_DEGREES };

  request.settings.tolerance = request.settings.distance = NAN;
  return request;
}

gboolean
bt_request_settle (BtRequest *request, BtJob job, GError **error)
{
  BtSettings *settings = &request->settings;
  BtSettings defaults = bt_settings_default (job);
  g_autofree char *method = request->method ? g_utf8_make_valid (request->method, -1) : NULL;

  if (job == BT_JOB_OFFSET && isnan (settings->distance))
    return bt_usage_error (error, _ ("The distance is missing: give -d"));
  if (isnan (settings->tolerance) && !settings->pieces)
    return bt_usage_error (error,
                           _ ("The tolerance is missing: give -t, or --pieces in its place"));
  if (!isnan (settings->tolerance) && settings->pieces)
    return bt_usage_error (error, _ ("Give either -t or --pieces, not both"));

  if (isnan (settings->distance))
    settings->distance = defaults.distance;
  if (isnan (settings->tolerance))
    settings->tolerance = defaults.tolerance;
  settings->method = bt_method_find (job, method, error);
  return settings->method && bt_settings_check (settings, error);
}

static gboolean
check_circle (const BtRequest *request, GError **error)
{
  if (isnan (request->radius))
    return bt_usage_error (error, _ ("The radius is missing: give --radius"));
  if (request->radius > BT_MAX_COORDINATE)
    return bt_usage_error (error, _ ("The radius must be above 0 and at most %g"),
                           BT_MAX_COORDINATE);
  if (request->angle > FULL_TURN_DEGREES)
    return bt_usage_error (error, _ ("The angle must be above 0 and at most 360 degrees"));
  return TRUE;
}

BtDocument *
bt_request_circle (const BtRequest *request, GError **error)
{
  g_autoptr (BtDocument) empty = bt_document_new (NULL);
  g_autoptr (BtPath) path = NULL;

  if (!check_circle (request, error))
    return NULL;
  path = bt_circle_path (request->radius, request->angle / FULL_TURN_DEGREES * 2 * G_PI);
  return bt_edit_add_shape (empty,
                            &(BtShape){ .name = _ ("Circle"), .n_paths = 1, .paths = &path });
}

BtContext
bt_request_context (const BtRequest *request, const BtDocument *document)
{
  int n_spans = 0;

  for (int i = 0; i < document->n_shapes; i++)
    for (int j = 0; j < document->shapes[i]->n_paths; j++)
      n_spans += document->shapes[i]->paths[j]->n_spans;
  return (BtContext){ .parallel =
                          request->threads ? request->threads > 1 : n_spans >= MIN_PARALLEL_SPANS };
}

static char *
describe_method (const BtMethod *method)
{
  BtDegreeRange degrees = method->degrees;

  if (degrees.least == degrees.most)
    return g_strdup (_ (method->summary));
  return g_strdup_printf (degrees.step == 2 ? _ ("%s Even degrees from %d to %d (%d).")
                                            : _ ("%s Degrees from %d to %d (%d)."),
                          _ (method->summary), degrees.least, degrees.most, degrees.preferred);
}

char *
bt_describe_methods (BtJob job)
{
  GString *help = g_string_new (_ ("Methods, the default first:"));

  g_string_append_c (help, '\n');
  for (const BtMethod *const *method = bt_methods (); *method; method++)
    if ((*method)->job == job)
      {
        g_autofree char *description = describe_method (*method);

        bt_help_append_row (help, (*method)->name, description);
      }
  return g_string_free (help, FALSE);
}
