/* What an analysis works on. Hidden shapes are left out, so what is cut is what is seen. */
#pragma once

#include "doc/document.h"

/* A new array of the analysis's shapes, borrowed from the document. */
GPtrArray *bt_analysis_shapes (const BtDocument *document, const BtAnalysis *analysis);

/* A new array of BtSource: the paths of those shapes, borrowed likewise. The group of each is the
 * index of its shape in that array. */
GArray *bt_analysis_sources (const BtDocument *document, const BtAnalysis *analysis);
