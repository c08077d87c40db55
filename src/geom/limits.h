/* The limits past which Batten refuses, and its own error domain. */
#pragma once

#include <glib.h>

#define BT_MAX_FILE_BYTES ((gsize) 256 * 1024 * 1024)
#define BT_MAX_SEGMENTS 1000000
#define BT_MAX_NESTING 256
#define BT_MAX_INPUT_DEGREE 32
#define BT_MAX_PIECES 5000000
#define BT_MAX_PASSES 10000

/* The least tolerance, as a share of the largest coordinate. */
#define BT_MIN_RELATIVE_TOLERANCE 1e-12

/* The largest coordinate. Sixth powers of lengths, as in curvature, must not overflow. */
#define BT_MAX_COORDINATE 1e40

/* Past this ratio of weights, a curve's motion falls between neighbouring doubles of t. */
#define BT_MAX_WEIGHT_RATIO 1e15

/* The highest degree of a result. Binomial coefficients overflow a double above 1029. */
#define BT_MAX_DEGREE 1000

#define BT_ERROR (bt_error_quark ())

typedef enum
{
  BT_ERROR_INVALID,   /* input that is malformed */
  BT_ERROR_LIMIT,     /* input or a result past a limit above */
  BT_ERROR_SETTING,   /* a setting outside its range */
  BT_ERROR_TOLERANCE, /* a tolerance that can't be kept */
} BtError;

GQuark bt_error_quark (void);

/* Sets an error in BT_ERROR and returns FALSE. */
gboolean bt_fail (GError **error, BtError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
