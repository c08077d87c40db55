/* The first cut of the strands into sections. */
#pragma once

#include "approx/trim/section.h"

/* Fills the empty arrays of sections and pairs. Where curves coincide, their roots end together
 * and are twins. Where they are crowded, buried roots are left out and the mesh counts
 * as pruned. */
gboolean bt_find_roots (BtFlattening *self);
