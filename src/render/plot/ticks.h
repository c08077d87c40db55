/* Where the ticks of an axis go and what they say. Plain values that belong to the caller. */
#pragma once

#include <glib.h>

#define BT_MAX_TICKS 160

typedef enum
{
  BT_SCALE_LINEAR,
  BT_SCALE_LOGARITHMIC,
} BtScale;

typedef struct
{
  double value;
  char label[48]; /* Pango markup in the user's locale; empty for a minor tick */
} BtTick;

typedef struct
{
  int count;
  BtTick ticks[BT_MAX_TICKS]; /* ascending */
  int exponent;               /* the labels are in units of this power of ten */
} BtTicks;

/* Round values from low to high > low, with at most `room` gaps between the labelled ones. */
void bt_ticks_choose (BtTicks *ticks, BtScale scale, double low, double high, double room);

/* A new string of plain text in the user's locale, with that many significant digits and a true
 * minus sign. Very small and large numbers read like 1.5 × 10⁻⁷. */
char *bt_plot_number (double value, int digits);
