/* A lesson is a few steps of text, each with the state of the drawing that it talks about.
 *
 * It is reference-counted. Whoever makes one fills it; after that it is left unchanged and is safe
 * to share between threads. It owns all that it points to. Texts are untranslated and
 * never NULL. */
#pragma once

#include "doc/analysis.h"
#include "doc/overlays.h"

/* The sliders beside a step's text. */
typedef enum
{
  BT_CONTROL_PARAMETER = 1 << 0,
  BT_CONTROL_WEIGHT = 1 << 1, /* of the step's point */
  BT_CONTROL_DISTANCE = 1 << 2,
  BT_CONTROL_TOLERANCE = 1 << 3,
  BT_CONTROL_PIECES = 1 << 4,
  BT_CONTROL_DEGREE = 1 << 5, /* of the methods that have a choice, and of the speed's fit */
} BtControl;

/* A row of the table under a step's text. */
typedef struct
{
  char *label, *value;
} BtFact;

typedef struct
{
  char *title;
  char *text, *task; /* these and the facts may name live values, as in {error:3} */
  GArray *facts;     /* of BtFact */

  GArray *shapes;      /* of BtId: those that are shown, which the document may have lost */
  int point;           /* a control point of the first shape's first segment */
  GPtrArray *analyses; /* of BtAnalysis */
  BtOverlays overlays;
  BtControl controls;
  char *plot; /* the name of a page of the plots, or empty to hide them */
  BtBox view; /* empty for the whole drawing */
} BtStep;

typedef struct
{
  char *title, *summary;
  GArray *steps; /* of BtStep; at least one in a document's lesson */
} BtLesson;

BtLesson *bt_lesson_new (void);
BtLesson *bt_lesson_ref (BtLesson *lesson);
void bt_lesson_unref (BtLesson *lesson);

/* Adds an empty step, and lends it until the next is added. */
BtStep *bt_lesson_add_step (BtLesson *lesson);

static inline const BtStep *
bt_lesson_step (const BtLesson *lesson, int index)
{
  return &g_array_index (lesson->steps, BtStep, index);
}

/* The greatest id that a step names, or 0. */
BtId bt_lesson_last_id (const BtLesson *lesson);

/* Whether all fields agree. Either may be NULL. */
gboolean bt_lesson_equal (const BtLesson *a, const BtLesson *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtLesson, bt_lesson_unref)
