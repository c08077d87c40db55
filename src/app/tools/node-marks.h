/* Draws the nodes, handles and control polygons of the selected shapes. */
#pragma once

#include "doc/selection.h"
#include "render/painter.h"

/* hovered may be NULL. */
void bt_node_marks_draw (const BtPainter *painter, const BtDocument *document,
                         const BtSelection *selection, const BtPointId *hovered);
