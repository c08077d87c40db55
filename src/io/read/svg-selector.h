/* CSS selectors: types, classes, ids, attributes, :root, :first-child, :last-child and :not(), with
 * the descendant, child and next-sibling combinators. */
#pragma once

#include "io/read/svg-tree.h"

typedef struct BtSelector BtSelector;

/* Returns a selector that lives in the arena, or NULL for one that isn't supported. */
const BtSelector *bt_selector_parse (const char *text, BtArena *arena);

/* Comparable as a number. */
int bt_selector_specificity (const BtSelector *selector);

/* An id, a class or a type that every match has, or "" if there is none. */
const char *bt_selector_key (const BtSelector *selector);

gboolean bt_selector_matches (const BtSelector *selector, const BtSvgNode *node);
