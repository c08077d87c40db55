/* An analysis attaches a job and its settings to shapes. It is immutable and reference-counted,
 * and safe to share between threads. Its fields are for reading. */
#pragma once

#include "approx/settings.h"
#include "doc/shape.h"

/* What is drawn of a result. */
typedef enum
{
  BT_SHOW_RESULT = 1 << 0,
  BT_SHOW_JOINTS = 1 << 1,
  BT_SHOW_WHISKERS = 1 << 2,
  BT_SHOW_WORST_POINT = 1 << 3,
  BT_SHOW_COMB = 1 << 4,
  BT_SHOW_CONTROL_POLYGON = 1 << 5, /* for a B-spline, its de Boor points */
  BT_SHOW_BEZIER_POINTS = 1 << 6,   /* of a B-spline's spans */
  BT_SHOW_MARKS = 1 << 7,           /* why the method split, and its inscribed polygon */
  BT_SHOW_DISCARDED = 1 << 8,
  BT_SHOW_PIECE_BOUNDS = 1 << 9, /* each piece's bound, as a label */
} BtShow;

typedef struct
{
  BtId id;
  BtSettings settings;
  int n_shapes;
  const BtId *shapes;
  BtShow show;
} BtAnalysis;

/* Returns a new analysis with the fields of the model, copying the array. */
BtAnalysis *bt_analysis_new (const BtAnalysis *model);
BtAnalysis *bt_analysis_ref (BtAnalysis *analysis);
void bt_analysis_unref (BtAnalysis *analysis);

/* An array that unrefs the analyses added to it. */
GPtrArray *bt_analysis_array_new (void);

gboolean bt_analysis_equal (const BtAnalysis *a, const BtAnalysis *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtAnalysis, bt_analysis_unref)
