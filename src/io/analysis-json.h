/* Analyses and overlays in a .batten document, which the steps of its lesson have too. */
#pragma once

#include "doc/analysis.h"
#include "doc/overlays.h"
#include "io/json-reader.h"
#include "io/json-writer.h"

/* Leaves room above for the ids of later edits. */
#define BT_MAX_FILE_ID G_MAXINT

/* Flags are a list of names, which are indexed by their bits and ended by NULL. */
void bt_json_put_flags (BtJsonWriter *json, const char *key, guint flags, const char *const *names);
guint bt_json_flags (BtJsonReader *json, const char *const *names);

/* Reading appends to an array of BtId. */
void bt_json_put_ids (BtJsonWriter *json, const char *key, const BtId *ids, int n_ids);
void bt_json_ids (BtJsonReader *json, GArray *ids);

/* Reading leaves alone what the text doesn't mention. */
void bt_json_put_overlays (BtJsonWriter *json, const BtOverlays *overlays);
void bt_json_overlays (BtJsonReader *json, BtOverlays *overlays);

void bt_json_put_analyses (BtJsonWriter *json, BtAnalysis *const *analyses, int n_analyses);

/* Returns a new analysis, or NULL after a failure. Its ids are for the caller to check. */
BtAnalysis *bt_json_analysis (BtJsonReader *json);
