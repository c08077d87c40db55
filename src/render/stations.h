/* Evenly spaced places along a path, for the teeth of a comb and for whiskers. */
#pragma once

#include "render/painter.h"

/* The stations of one span are at the same places whatever area is drawn. */
typedef struct
{
  const BtPainter *painter;
  double spacing; /* in pixels */
  double reach;   /* stations farther than this many pixels from the area may be left out */

  /* The curve that stands behind a span, for s from 0 to 1. */
  BtVec (*point) (int span, double s, gpointer data);

  /* Called in order along the path. `follows` is FALSE where stations before it were left out. */
  void (*visit) (int span, double s, gboolean follows, gpointer data);

  gpointer data;
} BtStations;

/* A span longer than the spacing has a station at each end. Shorter ones share theirs. */
void bt_stations_visit (const BtStations *stations, const BtPath *path);
