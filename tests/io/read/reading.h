/* What the readers' tests share. */
#pragma once

#include "geom/limits.h"
#include "io/read/reader.h"

/* Millimetres, for what is exact but for rounding. */
#define EXACT 1e-9

typedef struct
{
  BtDocument *document;
  BtReadReport report;
  GError *error;
} Reading;

/* The size is -1 for a string. NULL options are the defaults. */
Reading reading_of (BtReader read, const void *data, gssize size, const BtReadOptions *options);
void reading_clear (Reading *reading);

/* Asserts that the reading succeeded. Paths are counted through all shapes. */
int reading_n_paths (const Reading *reading);
const BtPath *reading_path (const Reading *reading, int index);

void assert_box (BtBox box, double left, double bottom, double right, double top);
void assert_point (BtVec point, double x, double y);
void assert_bounds (const Reading *reading, double left, double bottom, double right, double top);

/* The message must hold the pattern, in which * stands for anything. */
void assert_message (const GError *error, int code, const char *pattern);
void assert_refused (BtReader read, const char *text, int code, const char *pattern);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reading, reading_clear)
