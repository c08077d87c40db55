/* Judges a trimmed offset by brute force, from the definition alone. */
#pragma once

#include "approx/trim/scene.h"

/* Returns NULL if the scene's tracks are right, or else a new string that says what is wrong.
 * The sources are all open, all closed with the rule nonzero or even-odd, or one simple polygon
 * that nests. Joins and caps other than round are judged exactly on that polygon and on an open
 * polyline, and else between two bounds. */
char *oracle_find_fault (const Scene *scene);
