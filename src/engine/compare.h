/* Every method of a job on the same curves, for tables and plots. Runs on the calling thread. */
#pragma once

#include "approx/approximate.h"

/* What one method comes to, without its geometry. */
typedef struct
{
  BtSettings settings;
  char *refusal; /* owned; NULL, or why the rest is unset */

  int pieces;
  int degree; /* the highest of the pieces; 0 if all are lines and arcs */
  int control_points;
  gint64 numbers;
  double error;
  double bound; /* NAN if the method has none */
  double seconds;
} BtTrial;

/* Coordinates, weights, knots and bulges: what a file has to store. */
gint64 bt_result_numbers (const BtResult *result);

/* The degree is kept only if the method is the same. */
BtSettings bt_settings_with_method (const BtSettings *settings, const BtMethod *method);

/* A new array with such a BtSettings for each method of the job, in the table's order. */
GArray *bt_settings_for_each_method (const BtSettings *settings);

/* A method that refuses, or is cancelled, says so in the trial. context may be NULL. */
BtTrial bt_trial_run (const GArray *sources, const BtSettings *settings, const BtContext *context);
void bt_trial_clear (BtTrial *trial);

/* A new array with a BtTrial for each method, which it clears. sources holds BtSource. */
GArray *bt_compare (const GArray *sources, const BtSettings *settings, const BtContext *context);

/* The same for the methods from that index on: at least one, and as many as fit in the seconds. */
GArray *bt_compare_from (const GArray *sources, const BtSettings *settings, int first,
                         double seconds, const BtContext *context);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtTrial, bt_trial_clear)
