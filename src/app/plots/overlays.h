/* Keeps the editor's comparison filled with the results of chosen methods for the active analysis,
 * through every edit. The choice is dropped when another analysis becomes active. */
#pragma once

#include "app/editor.h"

typedef struct BtOverlaySet BtOverlaySet;

/* Takes a reference to the editor. */
BtOverlaySet *bt_overlay_set_new (BtEditor *editor);
void bt_overlay_set_free (BtOverlaySet *set);

void bt_overlay_set_choose (BtOverlaySet *set, const BtMethod *method, gboolean chosen);
gboolean bt_overlay_set_has (const BtOverlaySet *set, const BtMethod *method);
gboolean bt_overlay_set_is_busy (const BtOverlaySet *set);
