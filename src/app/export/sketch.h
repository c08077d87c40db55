/* What a preview shows of a file. It is immutable and reference-counted, and safe to share between
 * threads. */
#pragma once

#include "io/read/reader.h"
#include "io/toolpath.h"
#include "render/painter.h"

typedef struct BtFileSketch BtFileSketch;

/* The shapes with their size, and a ring round each open end. The report isn't kept. */
BtFileSketch *bt_file_sketch_new_for_document (BtDocument *document, const BtReadReport *report);

/* The cuts with their size, order and direction, and the rapids. Takes over the toolpath. */
BtFileSketch *bt_file_sketch_new_for_toolpath (BtToolpath *toolpath);

BtFileSketch *bt_file_sketch_ref (BtFileSketch *sketch);
void bt_file_sketch_unref (BtFileSketch *sketch);

/* Borrowed, or NULL for the sketch of a document. */
const BtToolpath *bt_file_sketch_get_toolpath (const BtFileSketch *sketch);

/* The view of that size which shows all of it, and the machine's zero if that is near. */
BtView bt_file_sketch_fit (const BtFileSketch *sketch, double width, double height);

void bt_file_sketch_draw (const BtFileSketch *sketch, const BtPainter *painter, BtUnit unit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtFileSketch, bt_file_sketch_unref)
