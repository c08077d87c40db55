/* Small functions of plain numbers. */
#pragma once

#include <glib.h>
#include <math.h>
#include <string.h>

static inline double
bt_square (double x)
{
  return x * x;
}

/* Unlike CLAMP(), it turns a NAN into `low`. */
static inline double
bt_clamp (double x, double low, double high)
{
  return fmin (fmax (x, low), high);
}

/* How far a value is from low to high, from 0 to 1; 0 if they are equal. */
static inline double
bt_share_between (double low, double high, double value)
{
  return high > low ? bt_clamp ((value - low) / (high - low), 0, 1) : 0;
}

/* The index from 0 to count - 1 that any index stands for in a closed list. */
static inline int
bt_wrap (int index, int count)
{
  return (index % count + count) % count;
}

/* -1, 0 or 1, as a sort wants it for an ascending order. */
static inline int
bt_ascending (double a, double b)
{
  return (a > b) - (a < b);
}

/* For sorting an array of doubles. */
static inline int
bt_compare_doubles (const void *a, const void *b)
{
  return bt_ascending (*(const double *) a, *(const double *) b);
}

/* By its bits, since g_double_hash() keeps only the whole part in GLib 2.74. */
static inline guint
bt_number_hash (double number)
{
  guint64 bits;

  number += 0.0; /* makes -0 the same as 0 */
  memcpy (&bits, &number, sizeof bits);
  return bits ^ bits >> 32;
}
