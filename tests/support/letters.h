/* Whole documents for the tests and benchmarks of the engine, the scene and the canvas. */
#pragma once

#include "doc/edit.h"

#define BT_LETTER_SEGMENTS 20

/* The gap between the origins of neighbouring letters, in millimetres. A letter is 22 high. */
#define BT_LETTER_PITCH 28.0

/* A new document of that many letters “a” in rows, a shape each, with ids from 1. Each has an outer
 * and an inner path, and all differ a little. */
BtDocument *bt_test_letters (int count);

/* The settings of a job with the default tolerance, and a distance of half a millimetre. */
BtSettings bt_letter_settings (BtJob job);

/* These replace the document by an edited one. The analysis is of all shapes. */
BtId bt_test_analyse (BtDocument **document, BtSettings settings, BtShow show);
void bt_test_move_shape (BtDocument **document, BtId shape, BtVec by);
void bt_test_show_overlays (BtDocument **document, BtOverlay shown);

/* Replaces the document by another, whose reference it takes over. */
void bt_test_replace (BtDocument **document, BtDocument *edited);
