/* The curves of DXF entities, seen from above. The records' numbers have been checked. */
#pragma once

#include "geom/path.h"
#include "io/read/dxf-record.h"

/* In the flags of polylines and splines. */
#define BT_DXF_CLOSED 1

typedef struct
{
  BtPath *path;       /* new, in the coordinates of the entity's block; NULL if it has no size */
  gboolean flattened; /* it isn't parallel to the xy plane */
} BtDxfCurve;

typedef struct
{
  BtVec point;
  double z, bulge;
} BtDxfVertex;

/* The object coordinate system of an entity, seen from above. */
typedef struct
{
  BtAffine map; /* at the entity's elevation; singular for a plane seen edge-on */
  gboolean tilted;
} BtDxfPlane;

typedef gboolean (*BtDxfCurveReader) (const BtDxfRecord *record, BtDxfCurve *curve, GError **error);

/* NULL for an entity that is not a curve in one record. */
BtDxfCurveReader bt_dxf_curve_reader (const BtDxfRecord *record);

BtDxfPlane bt_dxf_plane (const BtDxfRecord *record, double elevation);

/* The vertices are of BtDxfVertex. */
gboolean bt_dxf_polyline (GArray *vertices, gboolean closed, BtDxfPlane plane, BtDxfCurve *curve,
                          GError **error);

/* Returns a new array of the BtDxfVertex whose x has that code, with their bulges. */
GArray *bt_dxf_vertices (const BtDxfRecord *record, int code);

/* Whether the vertices differ in z by enough to matter. */
gboolean bt_dxf_vertices_slope (GArray *vertices);

gboolean bt_dxf_spline (const BtDxfRecord *record, BtDxfCurve *curve, GError **error);
