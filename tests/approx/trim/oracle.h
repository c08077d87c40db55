/* Judges a trimmed offset by brute force, from the definition alone. */
#pragma once

#include "approx/trim/scene.h"

/* Returns NULL if the scene's tracks are right, or else a new string that says what is wrong.
 * The sources are all closed, with the rule nonzero or even-odd, or they are all open. Joins and
 * caps other than round are judged exactly on open polylines, and else between two bounds. */
char *oracle_find_fault (const Scene *scene);
