/* The maximum of a function of one variable. */
#pragma once

#include <glib.h>

typedef double (*BtFunction) (double x, gpointer data);

typedef struct
{
  double x, value;
} BtPeak;

/* Climbs from `best`, which lies between `before` and `after` or is one of them and is no lower
 * than either, to a local maximum. Its place is found to `precision` times the bracket's width. */
BtPeak bt_maximize (BtFunction function, gpointer data, BtPeak before, BtPeak best, BtPeak after,
                    double precision);
