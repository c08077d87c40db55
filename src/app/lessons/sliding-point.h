/* Lets the point at which constructions are made be dragged along its curve. */
#pragma once

#include "app/canvas/canvas.h"

/* Lasts as long as the canvas, which must have a parent already. */
void bt_sliding_point_attach (BtCanvas *canvas, BtEditor *editor);
