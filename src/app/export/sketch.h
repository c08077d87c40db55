/* What a preview shows of a file. It is immutable and reference-counted, and safe to share between
 * threads. */
#pragma once

#include "io/read/reader.h"
#include "io/toolpath.h"
#include "render/painter.h"

typedef struct BtSketch BtSketch;

/* The shapes with their size, and a ring round each open end. The report isn't kept. */
BtSketch *bt_sketch_new_for_document (BtDocument *document, const BtReadReport *report);

/* The cuts with their size, order and direction, and the rapids. Takes over the toolpath. */
BtSketch *bt_sketch_new_for_toolpath (BtToolpath *toolpath);

BtSketch *bt_sketch_ref (BtSketch *sketch);
void bt_sketch_unref (BtSketch *sketch);

/* Borrowed, or NULL for the sketch of a document. */
const BtToolpath *bt_sketch_get_toolpath (const BtSketch *sketch);

/* The view of that size which shows all of it, and the machine's zero if that is near. */
BtView bt_sketch_fit (const BtSketch *sketch, double width, double height);

void bt_sketch_draw (const BtSketch *sketch, const BtPainter *painter, BtUnit unit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtSketch, bt_sketch_unref)
