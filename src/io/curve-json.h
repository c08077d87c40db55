/* Curve JSON, the form of both input and reports. See docs/formats.md. */
#pragma once

#include "io/read/reader.h"
#include "io/write/writer.h"

/* A BtReader, except that there may be no paths, as in the report of an offset that leaves
 * nothing. Neighbouring paths with the same "shape" and "fill_rule" make one shape. */
BtDocument *bt_read_curve_json (GBytes *bytes, const BtReadOptions *options, BtReadReport *report,
                                GError **error);

gboolean bt_looks_like_json (GBytes *bytes);

/* Writes a result on its own as a report. */
extern const BtWriter bt_curve_json_writer;
