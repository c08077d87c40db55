/* Settings that suit the size of a drawing. */
#include "app/propose.h"

#include "geom/limits.h"
#include "render/view.h"

#include <glib/gi18n.h>

/* Shares of the shapes' size. The distance stands clear of a shape that fills the canvas, and the
 * tolerance is a fraction of a pixel there. */
#define DISTANCE_SHARE 0.07
#define TOLERANCE_SHARE 4e-4

/* In millimetres. A large part is cut with the same kerf as a small one, so it gets a tolerance
 * well below that, until it is too large for any machine. */
#define CUTTING_TOLERANCE 0.02
#define LEAST_TOLERANCE_SHARE 5e-6

/* The sliders reach from where most shapes vanish inwards, and from an error that is plain to see
 * down to one that no machine can hold. */
#define MOST_DISTANCE_SHARE 0.4
#define MOST_TOLERANCE_SHARE 0.05
#define TOLERANCE_RANGE 1e5
#define MOST_PIECES_PER_SPAN 50

#define FIRST_SHOW (BT_SHOW_RESULT | BT_SHOW_JOINTS | BT_SHOW_WHISKERS | BT_SHOW_WORST_POINT)

typedef struct
{
  double size; /* of the largest shape, since many small parts want a small part's settings */
  double n_spans;
  gboolean has_arcs;
} Survey;

static gboolean
has_arcs (const BtPath *path)
{
  for (int i = 0; i < path->n_segments; i++)
    if (path->segments[i].kind == BT_SEGMENT_ARC)
      return TRUE;
  return FALSE;
}

static Survey
survey (const BtDocument *document, const BtAnalysis *analysis)
{
  Survey found = { 0 };

  for (int i = 0; i < analysis->n_shapes; i++)
    {
      const BtShape *shape = bt_document_shape (document, analysis->shapes[i]);

      for (int k = 0; shape && k < shape->n_paths; k++)
        {
          BtVec size = bt_box_size (shape->paths[k]->hull);

          found.size = fmax (found.size, fmax (size.x, size.y));
          found.n_spans += shape->paths[k]->n_spans;
          found.has_arcs = found.has_arcs || has_arcs (shape->paths[k]);
        }
    }

  if (found.size == 0)
    found.size = bt_unit_millimetres (document->unit);
  return found;
}

static double
round_length (double length, BtUnit unit)
{
  return bt_round_down_nicely (length / bt_unit_millimetres (unit)) * bt_unit_millimetres (unit);
}

static GArray *
shapes_to_analyse (const BtDocument *document, const BtSelection *selection)
{
  GArray *ids = g_array_new (FALSE, FALSE, sizeof (BtId));

  for (int i = 0; i < document->n_shapes; i++)
    {
      const BtShape *shape = document->shapes[i];

      if (!shape->hidden
          && (selection->n_shapes == 0 || bt_selection_has_shape (selection, shape->id)))
        g_array_append_val (ids, shape->id);
    }
  return ids;
}

BtAnalysis *
bt_propose_analysis (const BtDocument *document, const BtSelection *selection, BtJob job,
                     GError **error)
{
  g_autoptr (GArray) ids = shapes_to_analyse (document, selection);
  BtAnalysis model = {
    .settings = bt_settings_default (job),
    .n_shapes = ids->len,
    .shapes = &g_array_index (ids, BtId, 0),
    .show = FIRST_SHOW,
  };
  Survey found = survey (document, &model);

  if (ids->len == 0)
    {
      bt_fail (error, BT_ERROR_SETTING, _ ("Draw or select a visible shape to analyse first"));
      return NULL;
    }
  if (job == BT_JOB_CIRCLE && !found.has_arcs)
    {
      bt_fail (error, BT_ERROR_SETTING, _ ("These shapes have no circle or arc to approximate"));
      return NULL;
    }

  model.settings.distance = round_length (found.size * DISTANCE_SHARE, document->unit);
  model.settings.tolerance = round_length (
      CLAMP (CUTTING_TOLERANCE, found.size * LEAST_TOLERANCE_SHARE, found.size * TOLERANCE_SHARE),
      document->unit);
  return bt_analysis_new (&model);
}

BtSliderEnds
bt_propose_slider_ends (const BtDocument *document, const BtAnalysis *analysis)
{
  Survey found = survey (document, analysis);
  double most_tolerance = round_length (found.size * MOST_TOLERANCE_SHARE, document->unit);
  double most_pieces = fmin (fmax (found.n_spans, 2) * MOST_PIECES_PER_SPAN, BT_MAX_PIECES);

  return (BtSliderEnds){
    .distance = round_length (found.size * MOST_DISTANCE_SHARE, document->unit),
    .least_tolerance = most_tolerance / TOLERANCE_RANGE,
    .most_tolerance = most_tolerance,
    .pieces = (int) bt_round_down_nicely (most_pieces),
  };
}
