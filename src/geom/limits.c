/* The error domain. */
#include "geom/limits.h"

G_DEFINE_QUARK (bt - error - quark, bt_error)
