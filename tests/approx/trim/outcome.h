/* Measures the tracks of a scene, to compare them with formulas. */
#pragma once

#include "approx/trim/scene.h"

/* Offsets the scene, and asserts that it gives this many tracks and stretches in all. */
void assert_offset (Scene *scene, int n_tracks, int n_stretches);

/* Of a track of lines and arcs. The area is positive if it runs anticlockwise. */
double track_area (const BtTrack *track);
double track_length (const BtTrack *track);

int count_corners (const BtTrack *track);

/* What a formula may differ by from exact lines and arcs on a drawing of some hundred units. */
#define assert_exact(value, expected) g_assert_cmpfloat_with_epsilon (value, expected, 1e-9)
