/* SVG path data, the value of a path's d attribute. */
#pragma once

#include "geom/path.h"

/* Returns a new array of the subpaths, as BtPath, taken as they are: no unit and no flip. Circular
 * and elliptical arcs stay exact. Subpaths without length are left out, so the array may be empty.
 * An error gives the number of the character. */
GPtrArray *bt_path_data_parse (const char *data, GError **error);
