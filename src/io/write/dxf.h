/* DXF as R2000 or R12. */
#pragma once

#include "io/write/writer.h"

/* Lines and arcs become polylines with bulges, and other curves splines. Numbers aren't rounded. */
extern const BtWriter bt_dxf_writer;
