/* The lesson of a .batten document. */
#pragma once

#include "doc/document.h"
#include "io/json-reader.h"
#include "io/json-writer.h"

void bt_json_put_lesson (BtJsonWriter *json, const BtLesson *lesson, int step);

/* Returns a new lesson and the index of its current step, or NULL after a failure. */
BtLesson *bt_json_lesson (BtJsonReader *json, int *step);

/* Fails at the place if a step would give the document an id twice. */
void bt_json_check_lesson (BtJsonReader *json, gsize place, const BtDocument *document);
