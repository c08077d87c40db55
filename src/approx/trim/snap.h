/* Makes a mesh planar. */
#pragma once

#include "approx/trim/mesh.h"

/* Merges and adds vertices until any two steps have the same ends, share one end, or are apart.
 * No vertex is then nearer than about the radius to a step that doesn't end there, so that rounding
 * decides nothing about the layout of the mesh. */
gboolean bt_mesh_snap (BtMesh *mesh, GError **error);
