/* What every reader does with the curves that it finds: hold them to the limits, and gather them
 * into a document. */
#pragma once

#include "geom/limits.h"
#include "io/read/reader.h"

#define BT_MM_PER_INCH 25.4

/* The most elements, entities or rows, also after references are expanded. It leaves room for a
 * group round every segment, and stops what multiplies without drawing anything. */
#define BT_MAX_ITEMS (3 * BT_MAX_SEGMENTS)

/* A longer name is cut, since every copy of a referenced element has its own. */
#define BT_MAX_NAME_BYTES 256

/* The stages of a reading, each of which counts as much towards its progress. */
typedef enum
{
  BT_STAGE_PARSE,
  BT_STAGE_PLACE,
  BT_STAGE_JOIN,
  BT_N_STAGES,
} BtStage;

/* Lives on the reader's stack. It borrows the options and the report. */
typedef struct
{
  const BtReadOptions *options;
  BtReadReport *report;
  GPtrArray *shapes;
  int n_segments; /* of the paths placed */
} BtIntake;

/* What a part of a file amounts to once its references are expanded. It is added up before anything
 * is expanded; doubles, since a product of counts overflows any integer. */
typedef struct
{
  double segments, items;
  int depth;
} BtExtent;

/* Fails for a file past the size limit, or for options out of range. */
gboolean bt_intake_init (BtIntake *intake, GBytes *bytes, const BtReadOptions *options,
                         BtReadReport *report, GError **error);
void bt_intake_clear (BtIntake *intake);

static inline void
bt_intake_note (BtIntake *intake, BtNote note)
{
  intake->report->counts[note]++;
}

/* Returns the millimetres in a drawing unit, given those that the file states or 0, and tells the
 * report where they come from. */
double bt_intake_choose_unit (BtIntake *intake, double stated);

static inline gboolean
bt_intake_is_cancelled (const BtIntake *intake)
{
  return g_cancellable_is_cancelled (intake->options->cancellable);
}

/* Says what share of a stage is done. */
static inline void
bt_intake_advance (BtIntake *intake, BtStage stage, double done)
{
  bt_progress_set (intake->options->progress, (stage + fmin (done, 1)) / BT_N_STAGES);
}

/* Fails once the reading is cancelled. */
gboolean bt_intake_proceed (BtIntake *intake, GError **error);

/* Returns a new path: this one, mapped into the drawing and counted against the limits. */
BtPath *bt_intake_place (BtIntake *intake, const BtPath *path, BtAffine map, GError **error);

/* Copies the name, and takes references to the paths, of which there is at least one. */
void bt_intake_add_shape (BtIntake *intake, const char *name, GPtrArray *paths,
                          BtFillRule fill_rule);

/* Returns the new document, or fails if it would be empty. */
BtDocument *bt_intake_finish (BtIntake *intake, GError **error);

/* Adds that many copies of a part, one level down. */
void bt_extent_add (BtExtent *extent, BtExtent part, double copies);

/* Fails with the name of the limit that is passed. */
gboolean bt_extent_check (BtExtent extent, GError **error);

/* Fails for a point that is not finite or past BT_MAX_COORDINATE. */
gboolean bt_coordinates_check (BtVec point, GError **error);

/* bt_segment_check() for each of them. */
gboolean bt_segments_check (const BtPath *path, GError **error);

/* A rotation in which right angles are exact, so that upright edges stay upright. */
BtAffine bt_turn_by_degrees (double degrees);

/* Sets a BT_ERROR_INVALID and returns FALSE. */
#define bt_malformed(error, ...) bt_fail ((error), BT_ERROR_INVALID, __VA_ARGS__)

/* Puts the line before the message of an error that is set, and returns FALSE. */
gboolean bt_fail_at_line (GError **error, int line);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtIntake, bt_intake_clear)
