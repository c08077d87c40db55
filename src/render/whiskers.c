/* Whiskers stand closer than the teeth of a comb and have no line along their tips. */
#include "render/whiskers.h"

#include "engine/profile.h"
#include "render/stations.h"

/* Sizes in pixels. */
#define LONGEST_WHISKER 20.0
#define SHORTEST_WHISKER 0.5
#define SPACING 4.0
#define SHORTEST_MEAN_PIECE 12.0

/* A result this far from its curve is out of sight, and whiskers to it would only hatch
 * the view. */
#define FARTHEST_REACH 2000.0

/* cairo slows down more than linearly with the edges that it strokes at once. */
#define WHISKERS_PER_STROKE 32

#define OPACITY 0.62

typedef struct
{
  const BtPainter *painter;
  const BtResultPath *path;
  double magnification;
  BtColour colour;
  int count;
} Whiskering;

double
bt_whisker_magnification (const BtPainter *painter, double error)
{
  double pixels = bt_painter_pixels (painter, error);

  return pixels > 0 ? fmax (1, bt_round_down_nicely (LONGEST_WHISKER / pixels)) : 1;
}

gboolean
bt_whiskers_fit (const BtPainter *painter, const BtPath *path)
{
  return bt_painter_box_pixels (painter, path->hull) >= BT_SMALLEST_WHISKERED_PATH
         && bt_painter_span_pixels (painter, path) >= SHORTEST_MEAN_PIECE;
}

static double
track_parameter (const BtPiece *piece, double s)
{
  return (1 - s) * piece->u0 + s * piece->u1;
}

static BtVec
root_at (int piece, double s, gpointer data)
{
  const BtResultPath *path = ((const Whiskering *) data)->path;

  return bt_track_point (&path->track, track_parameter (&path->pieces[piece], s));
}

static void
stroke_whiskers (const Whiskering *whiskering)
{
  bt_painter_stroke (whiskering->painter, whiskering->colour, BT_LINE_HAIR, BT_DASH_SOLID);
}

static gboolean
is_too_short (const Whiskering *whiskering, double error)
{
  return bt_painter_pixels (whiskering->painter, fabs (error) * whiskering->magnification)
         < SHORTEST_WHISKER;
}

static void
add_whisker (int index, double s, gboolean follows, gpointer data)
{
  Whiskering *whiskering = data;
  const BtPiece *piece = &whiskering->path->pieces[index];
  BtSample sample;

  if (s == 0 || is_too_short (whiskering, piece->error))
    return;
  sample = bt_sample_at (whiskering->path, index, track_parameter (piece, s));
  if (is_too_short (whiskering, sample.error))
    return;

  bt_painter_add_line (whiskering->painter, sample.point,
                       bt_vec_step (sample.point, bt_vec_sub (sample.result_point, sample.point),
                                    whiskering->magnification));
  if (++whiskering->count % WHISKERS_PER_STROKE == 0)
    stroke_whiskers (whiskering);
}

void
bt_whiskers_draw (const BtPainter *painter, const BtResultPath *path, double magnification,
                  BtColour colour)
{
  Whiskering whiskering = { painter, path, magnification, bt_colour_fade (colour, OPACITY) };
  BtStations stations = { painter, SPACING, 0, root_at, add_whisker, &whiskering };
  double error = 0;

  for (int i = 0; i < path->path->n_spans; i++)
    error = fmax (error, path->pieces[i].error);
  stations.reach = fmin (bt_painter_pixels (painter, error * magnification), FARTHEST_REACH) + 1;

  if (is_too_short (&whiskering, error)
      || !bt_painter_sees (painter, path->path->hull, stations.reach)
      || !bt_whiskers_fit (painter, path->path))
    return;
  bt_stations_visit (&stations, path->path);
  stroke_whiskers (&whiskering);
}
