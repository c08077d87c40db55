/* At a deep zoom a span has billions of stations, so those in sight are found by bisection. */
#include "render/stations.h"

/* A span's length is tabulated at this many even parameters at most, and taken as
 * linear between. */
#define MOST_CHORDS 16

/* Between table entries the speed is at most about this many times what the table says. */
#define SPEED_MARGIN 3

/* So few stations are quicker to visit than to search. */
#define FEW_STATIONS 12

typedef struct
{
  const BtStations *stations;
  BtBox reach;
  double spacing; /* in millimetres */
  gboolean follows;

  /* The span in hand. */
  int span;
  int n_chords;
  double lengths[MOST_CHORDS + 1];
  gint64 n_gaps;
} Walk;

static BtVec
walk_point (const Walk *walk, double s)
{
  return walk->stations->point (walk->span, s, walk->stations->data);
}

static void
walk_visit (Walk *walk, double s)
{
  walk->stations->visit (walk->span, s, walk->follows, walk->stations->data);
  walk->follows = TRUE;
}

static void
tabulate (Walk *walk, double size)
{
  BtVec last = walk_point (walk, 0);

  walk->n_chords = fmin (ceil (size / walk->spacing), MOST_CHORDS);
  walk->lengths[0] = 0;
  for (int i = 1; i <= walk->n_chords; i++)
    {
      BtVec next = walk_point (walk, (double) i / walk->n_chords);

      walk->lengths[i] = walk->lengths[i - 1] + bt_vec_distance (last, next);
      last = next;
    }
  walk->n_gaps = fmax (1, fmin (round (walk->lengths[walk->n_chords] / walk->spacing), 0x1p53));
}

static double
station_parameter (const Walk *walk, gint64 station)
{
  double length = walk->lengths[walk->n_chords] * ((double) station / walk->n_gaps);
  int i = 1;

  if (station == 0 || station == walk->n_gaps)
    return station != 0;
  while (i < walk->n_chords && walk->lengths[i] < length)
    i++;
  return (i - (walk->lengths[i] - length) / (walk->lengths[i] - walk->lengths[i - 1]))
         / walk->n_chords;
}

static void
walk_range (Walk *walk, gint64 first, gint64 last)
{
  gint64 half = first + (last - first) / 2;
  double s = station_parameter (walk, half);
  BtVec middle = walk_point (walk, s);
  double size;

  if (bt_box_distance (walk->reach, middle) > SPEED_MARGIN * (last - half) * walk->spacing)
    {
      walk->follows = FALSE;
      return;
    }
  if (last - first < FEW_STATIONS)
    {
      for (gint64 i = first; i <= last; i++)
        walk_visit (walk, station_parameter (walk, i));
      return;
    }

  /* Under extreme weights a curve all but stands still, and its stations pile up. */
  size = bt_vec_distance (walk_point (walk, station_parameter (walk, first)), middle)
         + bt_vec_distance (walk_point (walk, station_parameter (walk, last)), middle);
  if (size < walk->spacing)
    walk_visit (walk, s);
  else if (last - first < walk->n_gaps / MOST_CHORDS
           && bt_box_distance (walk->reach, middle) > SPEED_MARGIN * size)
    walk->follows = FALSE;
  else
    {
      walk_range (walk, first, half);
      walk_range (walk, half + 1, last);
    }
}

void
bt_stations_visit (const BtStations *stations, const BtPath *path)
{
  Walk walk = {
    .stations = stations,
    .reach = bt_painter_reach (stations->painter, stations->reach),
    .spacing = stations->spacing / bt_painter_pixels (stations->painter, 1),
  };
  double since_station = 0;

  if (!bt_box_overlaps (path->hull, walk.reach))
    return;

  for (; walk.span < path->n_spans; walk.span++)
    {
      BtBox hull = bt_span_hull (&path->spans[walk.span]);
      double size = bt_box_diagonal (hull);

      since_station += size;
      if (since_station < walk.spacing)
        continue;
      since_station = size < walk.spacing ? since_station - walk.spacing : 0;

      if (!bt_box_overlaps (hull, walk.reach))
        walk.follows = FALSE;
      else if (size < walk.spacing)
        walk_visit (&walk, 0.5);
      else
        {
          tabulate (&walk, size);
          walk_range (&walk, 0, walk.n_gaps);
        }
    }
}
