/* How far, in pixels, what is drawn for a shape sticks out from its paths. */
#pragma once

#include "render/scene.h"

/* Its comb; 0 where none is drawn. */
double bt_overhang_of_comb (const BtScene *scene, const BtPainter *painter, const BtPath *path);

/* Its line, marks and labels. */
double bt_overhang_of_marks (const BtScene *scene);
