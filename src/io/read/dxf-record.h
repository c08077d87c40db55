/* A DXF file, text or binary, as a stream of records: a type, and the groups up to the next. */
#pragma once

#include "geom/vec.h"

typedef struct
{
  int code;
  int length;       /* of the text */
  const char *text; /* a view of the file, trimmed and not terminated; NULL for a binary number */
  double number;    /* NaN if the value is none */
  int place;        /* the line of the value, or its byte in a binary file */
} BtDxfGroup;

/* A view that lasts until the stream moves on. It has only the groups that can bear on geometry. */
typedef struct
{
  BtDxfGroup type;
  const BtDxfGroup *groups;
  int n_groups;
  gboolean cut; /* it has more groups than any curve within the limits needs, and lacks the rest */
} BtDxfRecord;

typedef struct BtDxfStream BtDxfStream;

/* Keeps a reference to the bytes. Fails for a file that doesn't start as DXF does. */
BtDxfStream *bt_dxf_stream_new (GBytes *bytes, GError **error);
void bt_dxf_stream_free (BtDxfStream *stream);

/* Fails for a malformed group. At the end of the data it gives the type "". */
gboolean bt_dxf_stream_next (BtDxfStream *stream, BtDxfRecord *record, GError **error);

/* The share of the data that has been read. */
double bt_dxf_stream_share (const BtDxfStream *stream);

/* Puts the place before the message of an error that is set, and returns FALSE. */
gboolean bt_dxf_stream_fail_at (const BtDxfStream *stream, int place, GError **error);

/* Whether the group's text is that, in any case. FALSE for NULL. */
gboolean bt_dxf_is (const BtDxfGroup *group, const char *text);

/* The first group with that code, or NULL. */
const BtDxfGroup *bt_dxf_find (const BtDxfRecord *record, int code);
double bt_dxf_number (const BtDxfRecord *record, int code, double fallback);

/* Clamped to the range of an int. */
int bt_dxf_integer (const BtDxfRecord *record, int code, int fallback);

/* Of the codes code and code + 10. */
BtVec bt_dxf_point (const BtDxfRecord *record, int code);

/* Fails, with the place, if the record is cut, or a value that should be a number is none or is
 * past the limit of coordinates. */
gboolean bt_dxf_check_numbers (const BtDxfStream *stream, const BtDxfRecord *record,
                               GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtDxfStream, bt_dxf_stream_free)
