/* Paths in JSON, the part that curve JSON and the .batten format share. */
#pragma once

#include "geom/path.h"
#include "io/json-reader.h"
#include "io/json-writer.h"

/* "nesting", "nonzero" and "evenodd", indexed by BtFillRule and ended by NULL. */
extern const char *const bt_fill_rule_names[];

/* Reads the paths of one file, and counts their segments against the limit. */
typedef struct BtPathReader BtPathReader;

/* Borrows json. */
BtPathReader *bt_path_reader_new (BtJsonReader *json);
void bt_path_reader_free (BtPathReader *reader);

/* What a path may say about the shape that it belongs to. */
typedef struct
{
  int shape;
  BtFillRule fill_rule;
} BtPathGroup;

/* Reads one path object and returns the new path, or NULL after an error. group may be NULL. */
BtPath *bt_path_reader_read (BtPathReader *reader, BtPathGroup *group);

BtVec bt_json_point (BtJsonReader *json);
void bt_json_put_point (BtJsonWriter *json, const char *key, BtVec point);

/* Opens a path's object, to which the caller may add members of its own before closing it. */
void bt_json_open_path (BtJsonWriter *json, const BtPath *path);
void bt_json_close_path (BtJsonWriter *json, const BtPath *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (BtPathReader, bt_path_reader_free)
